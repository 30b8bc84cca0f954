/* Seeds, families and selection. */
#include "native.h"

static PyObject *seed_if_ok(hf_status status, const hf_seed *seed, const hf_error *error)
{
    return status == HF_OK ? PyBytes_FromStringAndSize((const char *)seed, sizeof *seed)
                           : raise_status(status, error);
}

static PyObject *seed_random(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments))
{
    hf_seed seed;
    return seed_if_ok(hf_seed_random(&seed), &seed, NULL);
}

static PyObject *seed_parse(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const char *text;
    hf_seed seed;
    hf_error error;
    return PyArg_ParseTuple(arguments, "s", &text)
               ? seed_if_ok(hf_seed_parse(&seed, text, &error), &seed, &error)
               : NULL;
}

static PyObject *seed_derive(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_seed seed;
    uint64_t index;
    return PyArg_ParseTuple(arguments, "O&O&", to_seed, &seed, to_u64, &index)
               ? seed_if_ok(hf_seed_derive(&seed, &seed, index), &seed, NULL)
               : NULL;
}

static PyObject *builtin_type(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    Py_ssize_t index;
    if (!PyArg_ParseTuple(arguments, "n", &index)) {
        return NULL;
    }
    const hf_family_type *type = hf_builtin_type((size_t)index);
    return type ? Py_BuildValue("ss", type->name, type->summary) : Py_NewRef(Py_None);
}

static PyObject *family_parse(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    const char *spec;
    if (!PyArg_ParseTuple(arguments, "s", &spec)) {
        return NULL;
    }
    hf_family *family;
    hf_error error;
    const hf_status status = hf_family_parse(&family, spec, &error);
    return status == HF_OK ? wrap_family(family) : raise_status(status, &error);
}

/* The spec, the back end, and the fields of hf_guarantee in order. */
static PyObject *family_facts(PyObject *Py_UNUSED(module), PyObject *capsule)
{
    hf_family *family;
    if (!to_family(capsule, &family)) {
        return NULL;
    }
    const hf_guarantee *proven = hf_family_guarantee(family);
    return Py_BuildValue("ss(dIdKKNn)", hf_family_spec(family), hf_family_backend(family),
                         proven->universality, proven->independence, proven->independence_c,
                         (unsigned long long)proven->max_key, (unsigned long long)proven->max_value,
                         PyBool_FromLong(proven->any_bits), (Py_ssize_t)proven->function_size);
}

static PyObject *family_bytes_bound(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_family *family;
    uint64_t size;
    return PyArg_ParseTuple(arguments, "O&O&", to_family, &family, to_u64, &size)
               ? PyFloat_FromDouble(hf_family_bytes_bound(family, size))
               : NULL;
}

static PyObject *family_row_bound(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_family *family;
    uint64_t fields;
    uint64_t size;
    return PyArg_ParseTuple(arguments, "O&O&O&", to_family, &family, to_u64, &fields, to_u64, &size)
               ? PyFloat_FromDouble(hf_family_row_bound(family, (size_t)fields, size))
               : NULL;
}

/* The chosen spec, and the reason. */
static PyObject *family_select(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_needs needs = {0};
    Py_ssize_t max_size;
    const char *use;
    if (!PyArg_ParseTuple(arguments, "IIO&dnz", &needs.independence, &needs.key_bits, to_u64,
                          &needs.range, &needs.max_c, &max_size, &use)) {
        return NULL;
    }
    needs.max_size = (size_t)max_size;
    hf_family *family = NULL;
    char reason[HF_REASON_SIZE];
    hf_error error;
    if ((use && hf_use_parse(&needs.use, use, &error)) ||
        hf_family_explain(reason, &needs, &error) || hf_family_select(&family, &needs, &error)) {
        return raise_status(error.status, &error);
    }
    PyObject *choice = Py_BuildValue("ss", hf_family_spec(family), reason);
    hf_family_free(family);
    return choice;
}

PyMethodDef family_calls[] = {
    {"seed_random", seed_random, METH_NOARGS, NULL},
    {"seed_parse", seed_parse, METH_VARARGS, NULL},
    {"seed_derive", seed_derive, METH_VARARGS, NULL},
    {"builtin_type", builtin_type, METH_VARARGS, NULL},
    {"family_parse", family_parse, METH_VARARGS, NULL},
    {"family_facts", family_facts, METH_O, NULL},
    {"family_bytes_bound", family_bytes_bound, METH_VARARGS, NULL},
    {"family_row_bound", family_row_bound, METH_VARARGS, NULL},
    {"family_select", family_select, METH_VARARGS, NULL},
    {0},
};
