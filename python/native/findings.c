#include "findings.h"

static PyObject *key_of(const hf_witness *witness, size_t i)
{
    if (witness->keys) {
        return PyLong_FromUnsignedLongLong(witness->keys[i]);
    }
    const uint64_t *offsets = witness->string_offsets;
    return PyBytes_FromStringAndSize((const char *)witness->string_data + offsets[i],
                                     (Py_ssize_t)(offsets[i + 1] - offsets[i]));
}

/* Takes ownership of both, either of which may be NULL after a failure. */
static PyObject *appended(PyObject *list, PyObject *item)
{
    if (list && (!item || PyList_Append(list, item) != 0)) {
        Py_CLEAR(list);
    }
    Py_XDECREF(item);
    return list;
}

static PyObject *witness_tuple(const hf_witness *witness)
{
    if (!witness) {
        Py_RETURN_NONE;
    }
    PyObject *keys = PyList_New(0);
    for (size_t i = 0; keys && i < witness->key_count; i++) {
        keys = appended(keys, key_of(witness, i));
    }
    return Py_BuildValue("sNsKKK", witness->spec, keys, witness->event,
                         (unsigned long long)witness->seen, (unsigned long long)witness->allowed,
                         (unsigned long long)witness->trials);
}

static PyObject *finding_tuple(const hf_finding *finding)
{
    return Py_BuildValue("(sIdNNNsKddsdd)NN", hf_verdict_text(finding->verdict),
                         finding->independence, finding->c, PyBool_FromLong(finding->bytes),
                         PyBool_FromLong(finding->rows), PyBool_FromLong(finding->exhaustive),
                         finding->method, (unsigned long long)finding->draws, finding->c_observed,
                         finding->c_upper, finding->c_covers, finding->rarest_visible,
                         finding->draws_needed, witness_tuple(finding->witness),
                         witness_tuple(finding->user_witness));
}

PyObject *verification_tuple(const hf_verification *result)
{
    PyObject *findings = PyList_New(0);
    for (size_t i = 0; findings && i < result->finding_count; i++) {
        findings = appended(findings, finding_tuple(result->findings[i]));
    }
    return Py_BuildValue("sdN(iiI)", hf_verdict_text(result->verdict), result->false_alarm,
                         findings, result->ignores_bytes, result->ignores_seed,
                         result->narrow_bits);
}
