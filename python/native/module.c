#include "native.h"

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "hashfam._native", .m_size = -1};

PyMODINIT_FUNC PyInit__native(void); /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */

PyMODINIT_FUNC PyInit__native(void) /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */
{
    PyMethodDef *const calls[] = {bank_calls, family_calls, fingerprint_calls, hash_calls,
                                  pack_calls, row_calls,    verify_calls,      NULL};
    PyObject *module = PyModule_Create(&definition);
    bool ok = module && PyModule_AddType(module, &hash_type) == 0 &&
              PyModule_AddStringConstant(module, "version", hf_version()) == 0;
    for (size_t i = 0; ok && calls[i]; i++) {
        ok = PyModule_AddFunctions(module, calls[i]) == 0;
    }
    if (!ok) {
        Py_CLEAR(module);
    }
    return module;
}
