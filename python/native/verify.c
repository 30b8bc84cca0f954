/* Verifying a family with the GIL released, or a Python function on this thread alone. An
 * exception, from the function or from a signal, stops the run at its next report of progress. */
#include "findings.h"

typedef struct verification_run {
    PyObject *function;
    uint64_t max_value;
    PyThreadState *released; /* while a family is verified */
    bool failed;
} verification_run;

/* A seeded hash takes no context. */
static _Thread_local verification_run *current;

static bool keep_going(void *context, double fraction)
{
    (void)fraction;
    verification_run *run = context;
    if (run->released) {
        PyEval_RestoreThread(run->released);
    }
    run->failed = run->failed || PyErr_CheckSignals() != 0;
    if (run->released) {
        run->released = PyEval_SaveThread();
    }
    return !run->failed;
}

/* Takes ownership of the key. */
static uint64_t call_function(PyObject *key, uint64_t seed)
{
    PyObject *number = key ? PyLong_FromUnsignedLongLong(seed) : NULL;
    PyObject *result =
        number ? PyObject_Vectorcall(current->function, (PyObject *[]){key, number}, 2, NULL)
               : NULL;
    uint64_t value = 0;
    current->failed = !result || !to_integer(result, &value);
    if (!current->failed && current->max_value && value > current->max_value) {
        PyErr_Format(PyExc_ValueError, "the function gave %S for the key %R, outside its range",
                     result, key);
        current->failed = true;
    }
    Py_XDECREF(key);
    Py_XDECREF(number);
    Py_XDECREF(result);
    return current->failed ? 0 : value;
}

static uint64_t hash_bytes(const void *data, size_t size, uint64_t seed)
{
    return current->failed ? 0
                           : call_function(PyBytes_FromStringAndSize(data, (Py_ssize_t)size), seed);
}

static uint64_t hash_u64(uint64_t key, uint64_t seed)
{
    return current->failed ? 0 : call_function(PyLong_FromUnsignedLongLong(key), seed);
}

static int to_bool(PyObject *object, void *out)
{
    const int truth = PyObject_IsTrue(object);
    *(bool *)out = truth > 0;
    return truth >= 0;
}

/* The options are a tuple, in the order of _verify.py. */
static bool convert_options(hf_verify_options *out, hf_seed *seed, PyObject *tuple)
{
    int method;
    byte_span keys;
    byte_span data;
    byte_span offsets;
    if (!PyArg_ParseTuple(tuple, "O&O&O&O&O&O&O&IdiO&dO&IO&O&O&O&", to_bool, &out->universal,
                          to_bool, &out->any_bits, to_bool, &out->integers, to_bool, &out->bytes,
                          to_bool, &out->rows, to_bool, &out->only_user_keys, to_bool, &out->deep,
                          &out->independence, &out->c, &method, to_u64, &out->draws,
                          &out->false_alarm, to_seed, seed, &out->threads, to_u64,
                          &out->deep_budget, to_span, &keys, to_span, &data, to_span, &offsets)) {
        return false;
    }
    out->method = (hf_verify_method)method;
    out->seed = seed;
    out->keys = keys.data;
    out->key_count = keys.size / sizeof(uint64_t);
    out->string_data = data.data;
    out->string_offsets = offsets.data;
    out->string_count = string_count(offsets);
    return true;
}

static PyObject *finish(hf_verification *result, const verification_run *run, const hf_error *error)
{
    PyObject *tuple = NULL;
    if (!run->failed) {
        tuple = result ? verification_tuple(result) : raise_status(error->status, error);
    }
    hf_verification_free(result);
    return tuple;
}

static PyObject *verify_family(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    verification_run run = {0};
    hf_verify_options options = {.progress = keep_going, .context = &run};
    hf_family *family;
    hf_seed seed;
    PyObject *given;
    if (!PyArg_ParseTuple(arguments, "O&O!", to_family, &family, &PyTuple_Type, &given) ||
        !convert_options(&options, &seed, given)) {
        return NULL;
    }
    hf_verification *result = NULL;
    hf_error error;
    run.released = PyEval_SaveThread();
    (void)hf_verify(&result, family, &options, &error);
    PyEval_RestoreThread(run.released);
    return finish(result, &run, &error);
}

static PyObject *verify_function(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    verification_run run = {0};
    hf_verify_options options = {.progress = keep_going, .context = &run};
    hf_seeded_hash hash = {0};
    int takes_integers;
    hf_seed seed;
    PyObject *given;
    if (!PyArg_ParseTuple(arguments, "OpO&IO!", &run.function, &takes_integers, to_u64,
                          &run.max_value, &hash.key_bits, &PyTuple_Type, &given) ||
        !convert_options(&options, &seed, given)) {
        return NULL;
    }
    hash.hash_bytes = takes_integers ? NULL : hash_bytes;
    hash.hash_u64 = takes_integers ? hash_u64 : NULL;
    hash.max_value = run.max_value;
    options.threads = 1;
    hf_verification *result = NULL;
    hf_error error;
    verification_run *const outer = current;
    current = &run;
    (void)hf_verify_seeded(&result, &hash, &options, &error);
    current = outer;
    return finish(result, &run, &error);
}

PyMethodDef verify_calls[] = {
    {"verify_family", verify_family, METH_VARARGS, NULL},
    {"verify_function", verify_function, METH_VARARGS, NULL},
    {0},
};
