/* hashfam._native: the C library's calls, with no more than conversion and the GIL added. The
 * library's objects travel in capsules, and arrays as contiguous buffers that Python has made. */
#ifndef HASHFAM_PYTHON_NATIVE_H
#define HASHFAM_PYTHON_NATIVE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <hashfam.h>

/* Fewer bytes than this are hashed sooner than another thread could take the GIL. */
enum { LONG_BYTES = 1 << 14 };

/* Runs a statement, and lets other threads run meanwhile if it takes long. */
#define RUN_UNLOCKED_IF(is_long, statement)                                                        \
    do {                                                                                           \
        PyThreadState *const saved = (is_long) ? PyEval_SaveThread() : NULL;                       \
        statement;                                                                                 \
        if (saved) {                                                                               \
            PyEval_RestoreThread(saved);                                                           \
        }                                                                                          \
    } while (0)

/* Raises the exception for a failure, and returns NULL. `error` may be NULL. */
PyObject *raise_status(hf_status status, const hf_error *error);

/* None, or else the exception. */
PyObject *none_if_ok(hf_status status, const hf_error *error);

/* Converters for "O&". What they give lasts as long as the object. */
int to_u64(PyObject *object, void *out);     /* uint64_t, from 0 to 2^64 - 1 */
int to_integer(PyObject *object, void *out); /* uint64_t, from -2^63 up, as two's complement */
int to_seed(PyObject *object, void *out);    /* hf_seed, from 32 bytes */
int to_string(PyObject *object, void *out);  /* byte_span, from str or bytes */
int to_span(PyObject *object, void *out);    /* byte_span, from a buffer or None */

/* A buffer that is not held, so the caller must be the only one who could resize its object. */
typedef struct byte_span {
    void *data;
    size_t size;
} byte_span;

/* The number of strings that have these offsets. */
static inline size_t string_count(byte_span offsets)
{
    return offsets.size ? offsets.size / sizeof(uint64_t) - 1 : 0;
}

/* Whether `out` is `count` words long. If not, raises an exception. */
bool has_words(byte_span out, size_t count);

/* Defines to_KIND, a converter from a capsule, and wrap_KIND, which takes ownership. */
#define DEFINE_CAPSULE(kind, release)                                                              \
    static inline int to_##kind(PyObject *object, void *out)                                       \
    {                                                                                              \
        *(hf_##kind **)out = PyCapsule_GetPointer(object, "hf_" #kind);                            \
        return *(hf_##kind **)out != NULL;                                                         \
    }                                                                                              \
    static inline void free_##kind(PyObject *capsule)                                              \
    {                                                                                              \
        release(PyCapsule_GetPointer(capsule, "hf_" #kind));                                       \
    }                                                                                              \
    static inline PyObject *wrap_##kind(hf_##kind *object)                                         \
    {                                                                                              \
        PyObject *capsule = PyCapsule_New(object, "hf_" #kind, free_##kind);                       \
        if (!capsule) {                                                                            \
            release(object);                                                                       \
        }                                                                                          \
        return capsule;                                                                            \
    }

DEFINE_CAPSULE(family, hf_family_free)

extern PyMethodDef bank_calls[], family_calls[], fingerprint_calls[], hash_calls[], pack_calls[],
    row_calls[], verify_calls[];
extern PyTypeObject hash_type;

/* A converter for "O&", from an object of hash_type to a const hf_hash *. */
int to_hash(PyObject *object, void *out);

#endif
