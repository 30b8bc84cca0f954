/* Banks. The calls on keys return False for one outside the universe, which the caller names. */
#include "native.h"

DEFINE_CAPSULE(bank, hf_bank_free)

static PyObject *bank_draw(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    hf_family *family;
    Py_ssize_t count;
    hf_seed seed;
    if (!PyArg_ParseTuple(arguments, "O&nO&", to_family, &family, &count, to_seed, &seed)) {
        return NULL;
    }
    hf_bank *bank;
    hf_error error;
    hf_status status;
    RUN_UNLOCKED_IF(true, status = hf_bank_draw(&bank, family, (size_t)count, &seed, &error));
    return status == HF_OK ? wrap_bank(bank) : raise_status(status, &error);
}

static PyObject *run_bank(PyObject *arguments, bool minima)
{
    byte_span out;
    hf_bank *bank;
    byte_span keys;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", to_span, &out, to_bank, &bank, to_span, &keys)) {
        return NULL;
    }
    const size_t count = keys.size / sizeof(uint64_t);
    if (!has_words(out, hf_bank_size(bank) * (minima ? 1 : count))) {
        return NULL;
    }
    hf_status status;
    RUN_UNLOCKED_IF(keys.size >= LONG_BYTES / hf_bank_size(bank),
                    status = minima ? hf_bank_min_u64(out.data, bank, keys.data, count)
                                    : hf_bank_hash_u64_batch(out.data, bank, keys.data, count));
    return PyBool_FromLong(status == HF_OK);
}

static PyObject *bank_hash(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    return run_bank(arguments, false);
}

static PyObject *bank_min(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    return run_bank(arguments, true);
}

PyMethodDef bank_calls[] = {
    {"bank_draw", bank_draw, METH_VARARGS, NULL},
    {"bank_hash", bank_hash, METH_VARARGS, NULL},
    {"bank_min", bank_min, METH_VARARGS, NULL},
    {0},
};
