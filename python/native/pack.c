/* From a list of keys to the arrays that the batch calls take. */
#include "native.h"

static PyObject *pack_integers(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    byte_span out;
    PyObject *keys;
    /* A tuple, since a key's __index__ could change a list. */
    if (!PyArg_ParseTuple(arguments, "O&O!", to_span, &out, &PyTuple_Type, &keys) ||
        !has_words(out, (size_t)PyTuple_GET_SIZE(keys))) {
        return NULL;
    }
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(keys); i++) {
        if (!to_integer(PyTuple_GET_ITEM(keys, i), (uint64_t *)out.data + i)) {
            return NULL;
        }
    }
    Py_RETURN_NONE;
}

/* Fills the offsets, and returns the strings joined. No Python code runs meanwhile. */
static PyObject *pack_strings(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    enum { GUESSED_SIZE = 12, LOOKAHEAD = 16 };
    byte_span out;
    PyObject *keys;
    if (!PyArg_ParseTuple(arguments, "O&O!", to_span, &out, &PyList_Type, &keys) ||
        !has_words(out, (size_t)PyList_GET_SIZE(keys) + 1)) {
        return NULL;
    }
    const Py_ssize_t count = PyList_GET_SIZE(keys);
    uint64_t *offsets = out.data;
    size_t size = 0;
    PyObject *data = PyBytes_FromStringAndSize(NULL, (count + 1) * GUESSED_SIZE);
    offsets[0] = 0;
    for (Py_ssize_t i = 0; data && i < count; i++) {
        if (i + LOOKAHEAD < count) {
            __builtin_prefetch((const PyASCIIObject *)PyList_GET_ITEM(keys, i + LOOKAHEAD) + 1);
        }
        byte_span key;
        if (!to_string(PyList_GET_ITEM(keys, i), &key)) {
            Py_CLEAR(data);
        } else if (key.size > (size_t)PY_SSIZE_T_MAX / 2 - size) {
            Py_SETREF(data, PyErr_NoMemory());
        } else if (size + key.size <= (size_t)PyBytes_GET_SIZE(data) ||
                   _PyBytes_Resize(&data, (Py_ssize_t)(2 * (size + key.size))) == 0) {
            memcpy(PyBytes_AS_STRING(data) + size, key.data, key.size);
            offsets[i + 1] = size += key.size;
        }
    }
    return data && _PyBytes_Resize(&data, (Py_ssize_t)size) == 0 ? data : NULL;
}

PyMethodDef pack_calls[] = {
    {"pack_integers", pack_integers, METH_VARARGS, NULL},
    {"pack_strings", pack_strings, METH_VARARGS, NULL},
    {0},
};
