/* From Python's values to C's, and from the library's errors to exceptions. */
#include "native.h"

static PyObject *exception_for(hf_status status)
{
    switch (status) {
    case HF_ERROR_MEMORY:
        return PyExc_MemoryError;
    case HF_ERROR_SYSTEM:
        return PyExc_OSError;
    default:
        return PyExc_ValueError;
    }
}

PyObject *raise_status(hf_status status, const hf_error *error)
{
    /* With "%s", a message that was cut inside a character still decodes. */
    return PyErr_Format(exception_for(status), "%s",
                        error ? error->message : hf_status_text(status));
}

PyObject *none_if_ok(hf_status status, const hf_error *error)
{
    return status == HF_OK ? Py_NewRef(Py_None) : raise_status(status, error);
}

static int convert_integer(uint64_t *out, PyObject *object, bool may_be_negative)
{
    PyObject *number = PyNumber_Index(object);
    if (!number) {
        return 0;
    }
    int beyond;
    const long long small = PyLong_AsLongLongAndOverflow(number, &beyond);
    *out = beyond > 0 ? PyLong_AsUnsignedLongLong(number) : (uint64_t)small;
    Py_DECREF(number);
    if (beyond > 0 ? PyErr_Occurred() != NULL : beyond < 0 || (small < 0 && !may_be_negative)) {
        PyErr_Format(PyExc_OverflowError, "the integer is outside %s to 2**64 - 1",
                     may_be_negative ? "-2**63" : "0");
        return 0;
    }
    return 1;
}

int to_u64(PyObject *object, void *out)
{
    return convert_integer(out, object, false);
}

int to_integer(PyObject *object, void *out)
{
    return convert_integer(out, object, true);
}

int to_seed(PyObject *object, void *out)
{
    if (!PyBytes_Check(object) || PyBytes_GET_SIZE(object) != sizeof(hf_seed)) {
        PyErr_SetString(PyExc_ValueError, "a seed has 32 bytes");
        return 0;
    }
    memcpy(out, PyBytes_AS_STRING(object), sizeof(hf_seed));
    return 1;
}

int to_string(PyObject *object, void *out)
{
    Py_ssize_t size = 0;
    const void *data = NULL;
    if (PyUnicode_Check(object) && PyUnicode_IS_COMPACT_ASCII(object)) {
        data = PyUnicode_DATA(object);
        size = PyUnicode_GET_LENGTH(object);
    } else if (PyUnicode_Check(object)) {
        data = PyUnicode_AsUTF8AndSize(object, &size);
    } else if (PyBytes_Check(object)) {
        data = PyBytes_AS_STRING(object);
        size = PyBytes_GET_SIZE(object);
    } else {
        PyErr_Format(PyExc_TypeError, "expected str or bytes, not %s", Py_TYPE(object)->tp_name);
    }
    *(byte_span *)out = (byte_span){(void *)data, (size_t)size};
    return data != NULL;
}

int to_span(PyObject *object, void *out)
{
    Py_buffer view = {0};
    if (object != Py_None && PyObject_GetBuffer(object, &view, PyBUF_SIMPLE) != 0) {
        return 0;
    }
    *(byte_span *)out = (byte_span){view.buf, (size_t)view.len};
    PyBuffer_Release(&view);
    return 1;
}

bool has_words(byte_span out, size_t count)
{
    if (out.size != count * sizeof(uint64_t)) {
        PyErr_SetString(PyExc_ValueError, "the output has the wrong size");
        return false;
    }
    return true;
}
