/* A verification as tuples and lists, in the order of the fields of _verify.py's classes. */
#ifndef HASHFAM_PYTHON_FINDINGS_H
#define HASHFAM_PYTHON_FINDINGS_H

#include "native.h"

PyObject *verification_tuple(const hf_verification *result);

#endif
