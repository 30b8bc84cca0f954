/* Rows, one at a time and in columns. */
#include "native.h"

static bool convert_field(hf_field *out, PyObject *object)
{
    if (object == Py_None) {
        *out = hf_field_null();
        return true;
    }
    if (PyFloat_Check(object)) {
        *out = hf_field_float(PyFloat_AS_DOUBLE(object));
        return true;
    }
    if (PyUnicode_Check(object) || PyBytes_Check(object)) {
        byte_span text;
        const bool ok = to_string(object, &text);
        *out = hf_field_bytes(text.data, text.size);
        return ok;
    }
    if (!PyLong_Check(object)) {
        PyErr_Format(PyExc_TypeError, "a field is an int, float, str, bytes or None, not %s",
                     Py_TYPE(object)->tp_name);
        return false;
    }
    int beyond;
    *out = hf_field_int(PyLong_AsLongLongAndOverflow(object, &beyond));
    out->type = beyond ? HF_FIELD_UINT : HF_FIELD_INT;
    return !beyond || to_integer(object, &out->as.u);
}

static PyObject *hash_row(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const hf_hash *hash;
    PyObject *row;
    if (!PyArg_ParseTuple(arguments, "O&O!", to_hash, &hash, &PyTuple_Type, &row)) {
        return NULL;
    }
    const size_t count = (size_t)PyTuple_GET_SIZE(row);
    hf_field *fields = PyMem_Calloc(count, sizeof *fields);
    if (!fields) {
        return PyErr_NoMemory();
    }
    bool ok = true;
    size_t size = 0;
    for (size_t i = 0; ok && i < count; i++) {
        ok = convert_field(&fields[i], PyTuple_GET_ITEM(row, i));
        size += fields[i].size;
    }
    PyObject *result = NULL;
    if (ok) {
        uint64_t value = 0;
        hf_status status;
        hf_error error;
        RUN_UNLOCKED_IF(size >= LONG_BYTES,
                        status = hf_hash_row(&value, hash, fields, count, &error));
        result = status ? raise_status(status, &error) : PyLong_FromUnsignedLongLong(value);
    }
    PyMem_Free(fields);
    return result;
}

/* A column is a tuple: its hf_column_type, its data, and its offsets and validity or None. */
static bool convert_column(hf_column *out, PyObject *object)
{
    int type;
    byte_span data;
    byte_span offsets;
    byte_span validity;
    if (!PyArg_Parse(object, "(iO&O&O&)", &type, to_span, &data, to_span, &offsets, to_span,
                     &validity)) {
        return false;
    }
    *out = (hf_column){.type = (hf_column_type)type,
                       .data = data.data,
                       .offsets = offsets.data,
                       .validity = validity.data};
    return true;
}

static PyObject *hash_columns(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    byte_span out;
    const hf_hash *hash;
    PyObject *given;
    if (!PyArg_ParseTuple(arguments, "O&O&O!", to_span, &out, to_hash, &hash, &PyTuple_Type,
                          &given)) {
        return NULL;
    }
    const size_t count = (size_t)PyTuple_GET_SIZE(given);
    hf_column *columns = PyMem_Calloc(count, sizeof *columns);
    if (!columns) {
        return PyErr_NoMemory();
    }
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = convert_column(&columns[i], PyTuple_GET_ITEM(given, i));
    }
    hf_status status = HF_OK;
    hf_error error;
    if (ok) {
        RUN_UNLOCKED_IF(true, status = hf_hash_columns(out.data, hash, columns, count,
                                                       out.size / sizeof(uint64_t), &error));
    }
    PyMem_Free(columns);
    return ok ? none_if_ok(status, &error) : NULL;
}

PyMethodDef row_calls[] = {
    {"hash_row", hash_row, METH_VARARGS, NULL},
    {"hash_columns", hash_columns, METH_VARARGS, NULL},
    {0},
};
