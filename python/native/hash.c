/* The base of hashfam.Hash. Calling it with one int, str or bytes runs no Python code; any other
 * key goes to the subclass's _hash_other. */
#include "native.h"

typedef struct hash_object {
    PyObject base;
    hf_hash *hash;
} hash_object;

int to_hash(PyObject *object, void *out)
{
    if (!PyObject_TypeCheck(object, &hash_type)) {
        PyErr_SetString(PyExc_TypeError, "expected a Hash");
        return 0;
    }
    *(const hf_hash **)out = ((hash_object *)object)->hash;
    return 1;
}

static PyObject *hash_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords)
{
    static char *names[] = {"descriptor", NULL};
    const char *descriptor;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "s:Hash", names, &descriptor)) {
        return NULL;
    }
    hash_object *self = (hash_object *)type->tp_alloc(type, 0);
    hf_error error;
    if (self && hf_hash_parse(&self->hash, descriptor, &error) != HF_OK) {
        Py_DECREF(self);
        return raise_status(error.status, &error);
    }
    return (PyObject *)self;
}

static void hash_dealloc(PyObject *self)
{
    hf_hash_free(((hash_object *)self)->hash);
    Py_TYPE(self)->tp_free(self);
}

static PyObject *hash_call(PyObject *self, PyObject *arguments, PyObject *keywords)
{
    if (PyTuple_GET_SIZE(arguments) != 1 || (keywords && PyDict_GET_SIZE(keywords))) {
        PyErr_SetString(PyExc_TypeError, "a Hash takes one key or array; for a row, use .row()");
        return NULL;
    }
    const hf_hash *hash = ((hash_object *)self)->hash;
    PyObject *key = PyTuple_GET_ITEM(arguments, 0);
    uint64_t value;
    if (PyUnicode_Check(key) || PyBytes_Check(key)) {
        byte_span text;
        if (!to_string(key, &text)) {
            return NULL;
        }
        RUN_UNLOCKED_IF(text.size >= LONG_BYTES, value = hf_hash_bytes(hash, text.data, text.size));
        return PyLong_FromUnsignedLongLong(value);
    }
    if (PyLong_Check(key)) {
        uint64_t integer;
        if (!to_integer(key, &integer)) {
            return NULL;
        }
        if (hf_hash_u64_checked(&value, hash, integer) == HF_OK) {
            return PyLong_FromUnsignedLongLong(value);
        }
    }
    return PyObject_CallMethod(self, "_hash_other", "(O)", key);
}

static PyObject *hash_descriptor(PyObject *self, void *Py_UNUSED(closure))
{
    char descriptor[HF_DESCRIPTOR_SIZE];
    hf_error error;
    const hf_status status = hf_hash_descriptor(descriptor, ((hash_object *)self)->hash, &error);
    return status == HF_OK ? PyUnicode_FromString(descriptor) : raise_status(status, &error);
}

static PyGetSetDef hash_properties[] = {
    {"descriptor", hash_descriptor, NULL, "The text that names this function for good.", NULL},
    {0},
};

PyTypeObject hash_type = {
    .ob_base = {PyObject_HEAD_INIT(NULL) 0},
    .tp_name = "hashfam._native.Hash",
    .tp_basicsize = sizeof(hash_object),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE,
    .tp_new = hash_new,
    .tp_dealloc = hash_dealloc,
    .tp_call = hash_call,
    .tp_getset = hash_properties,
};

/* Returns False for a key outside the universe, which the caller then names. */
static PyObject *hash_integers(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    byte_span out;
    const hf_hash *hash;
    byte_span keys;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", to_span, &out, to_hash, &hash, to_span, &keys) ||
        !has_words(out, keys.size / sizeof(uint64_t))) {
        return NULL;
    }
    hf_status status;
    RUN_UNLOCKED_IF(keys.size >= LONG_BYTES,
                    status =
                        hf_hash_u64_batch(out.data, hash, keys.data, keys.size / sizeof(uint64_t)));
    return PyBool_FromLong(status == HF_OK);
}

static PyObject *hash_strings(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    byte_span out;
    const hf_hash *hash;
    byte_span data;
    byte_span offsets;
    if (!PyArg_ParseTuple(arguments, "O&O&O&O&", to_span, &out, to_hash, &hash, to_span, &data,
                          to_span, &offsets) ||
        !has_words(out, string_count(offsets))) {
        return NULL;
    }
    hf_status status;
    RUN_UNLOCKED_IF(data.size + offsets.size >= LONG_BYTES,
                    status = hf_hash_bytes_batch(out.data, hash, data.data, offsets.data,
                                                 string_count(offsets)));
    return none_if_ok(status, NULL);
}

PyMethodDef hash_calls[] = {
    {"hash_integers", hash_integers, METH_VARARGS, NULL},
    {"hash_strings", hash_strings, METH_VARARGS, NULL},
    {0},
};
