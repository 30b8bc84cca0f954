/* Fingerprints. The caller keeps a stream's function alive, and takes turns on the stream. */
#include "native.h"

DEFINE_CAPSULE(fingerprint, hf_fingerprint_free)
DEFINE_CAPSULE(fingerprint_stream, PyMem_Free)

/* The function, and its canonical descriptor. */
static PyObject *fingerprint_parse(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const char *text;
    if (!PyArg_ParseTuple(arguments, "s", &text)) {
        return NULL;
    }
    hf_fingerprint *f;
    hf_error error;
    if (hf_fingerprint_parse(&f, text, &error) != HF_OK) {
        return raise_status(error.status, &error);
    }
    char descriptor[HF_DESCRIPTOR_SIZE];
    hf_fingerprint_descriptor(descriptor, f);
    return Py_BuildValue("Ns", wrap_fingerprint(f), descriptor);
}

static PyObject *fingerprint_bound(PyObject *Py_UNUSED(module), PyObject *argument)
{
    uint64_t size;
    return to_u64(argument, &size) ? PyFloat_FromDouble(hf_fingerprint_bound(size)) : NULL;
}

static PyObject *fingerprint_strings(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    byte_span out;
    hf_fingerprint *f;
    byte_span data;
    byte_span offsets;
    if (!PyArg_ParseTuple(arguments, "O&O&O&O&", to_span, &out, to_fingerprint, &f, to_span, &data,
                          to_span, &offsets) ||
        !has_words(out, 2 * string_count(offsets))) {
        return NULL;
    }
    hf_status status;
    RUN_UNLOCKED_IF(data.size + offsets.size >= LONG_BYTES,
                    status = hf_fingerprint_bytes_batch(out.data, f, data.data, offsets.data,
                                                        string_count(offsets)));
    return none_if_ok(status, NULL);
}

static PyObject *halves(hf_u128 value)
{
    return Py_BuildValue("KK", (unsigned long long)value.hi, (unsigned long long)value.lo);
}

static PyObject *fingerprint_bytes(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_fingerprint *f;
    Py_buffer data;
    if (!PyArg_ParseTuple(arguments, "O&s*", to_fingerprint, &f, &data)) {
        return NULL;
    }
    hf_u128 value;
    RUN_UNLOCKED_IF(data.len >= LONG_BYTES,
                    value = hf_fingerprint_bytes(f, data.buf, (size_t)data.len));
    PyBuffer_Release(&data);
    return halves(value);
}

/* A new stream of the function, or a copy of another. */
static PyObject *stream_new(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_fingerprint *f;
    hf_fingerprint_stream *model = NULL;
    if (!PyArg_ParseTuple(arguments, "O&|O&", to_fingerprint, &f, to_fingerprint_stream, &model)) {
        return NULL;
    }
    hf_fingerprint_stream *stream = PyMem_Malloc(sizeof *stream);
    if (!stream) {
        return PyErr_NoMemory();
    }
    if (model) {
        *stream = *model;
    } else {
        hf_fingerprint_stream_init(stream, f);
    }
    return wrap_fingerprint_stream(stream);
}

static PyObject *stream_update(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_fingerprint_stream *stream;
    Py_buffer data;
    if (!PyArg_ParseTuple(arguments, "O&s*", to_fingerprint_stream, &stream, &data)) {
        return NULL;
    }
    RUN_UNLOCKED_IF(data.len >= LONG_BYTES,
                    hf_fingerprint_stream_update(stream, data.buf, (size_t)data.len));
    PyBuffer_Release(&data);
    Py_RETURN_NONE;
}

static PyObject *stream_final(PyObject *Py_UNUSED(module), PyObject *capsule)
{
    hf_fingerprint_stream *stream;
    return to_fingerprint_stream(capsule, &stream) ? halves(hf_fingerprint_stream_final(stream))
                                                   : NULL;
}

PyMethodDef fingerprint_calls[] = {
    {"fingerprint_parse", fingerprint_parse, METH_VARARGS, NULL},
    {"fingerprint_bound", fingerprint_bound, METH_O, NULL},
    {"fingerprint_strings", fingerprint_strings, METH_VARARGS, NULL},
    {"fingerprint_bytes", fingerprint_bytes, METH_VARARGS, NULL},
    {"stream_new", stream_new, METH_VARARGS, NULL},
    {"stream_update", stream_update, METH_VARARGS, NULL},
    {"stream_final", stream_final, METH_O, NULL},
    {0},
};
