/* What the inline evaluators take from the compiler. Each extension has a twin in plain C99 and
 * C++11, and defining HF_NO_EXTENSIONS picks the twins. The values are the same. */
#ifndef HASHFAM_INLINE_COMPILER_H
#define HASHFAM_INLINE_COMPILER_H

#if defined __GNUC__ && !defined HF_NO_EXTENSIONS
#define HFI_GNU
#endif

/* gcc refuses to force a function into a caller that has another `target`. So only the steps of an
 * evaluator are forced inline, and never the evaluator, which users call. */
#ifdef HFI_GNU
#define HFI_INLINE static inline __attribute__((always_inline, unused))
#define HFI_EVALUATOR static inline __attribute__((unused))
#define HFI_RARELY(condition) __builtin_expect(!!(condition), 0)
#define HFI_USUALLY(condition) __builtin_expect(!!(condition), 1)
#else
#define HFI_INLINE static inline
#define HFI_EVALUATOR static inline
#define HFI_RARELY(condition) (condition)
#define HFI_USUALLY(condition) (condition)
#endif

/* Only when optimizing does gcc drop a function that is neither inline nor used. */
#if defined HFI_GNU && defined __OPTIMIZE__
#define HFI_OUT_OF_LINE static __attribute__((noinline, unused))
#else
#define HFI_OUT_OF_LINE HFI_EVALUATOR
#endif

#if defined HFI_GNU && (__GNUC__ >= 8 || defined __clang__)
#define HFI_UNROLL_4 _Pragma("GCC unroll 4")
#define HFI_UNROLL_8 _Pragma("GCC unroll 8")
#else
#define HFI_UNROLL_4
#define HFI_UNROLL_8
#endif

#ifdef __cplusplus
#define HFI_CAST(type, value) static_cast<type>(value)
#define HFI_REINTERPRET(type, value) reinterpret_cast<type>(value)
#define HFI_C_LINKAGE extern "C"
#else
#define HFI_CAST(type, value) ((type)(value))
#define HFI_REINTERPRET(type, value) ((type)(value))
#define HFI_C_LINKAGE
#endif

/* MSVC's wide multiplications, declared here since <intrin.h> is slow to parse. */
#if defined _MSC_VER && !defined HFI_GNU && !defined HF_NO_EXTENSIONS
#if defined _M_ARM64 || defined _M_ARM64EC
#define HFI_MSVC_UMULH
HFI_C_LINKAGE unsigned __int64 __umulh(unsigned __int64, unsigned __int64); /* NOLINT */
#pragma intrinsic(__umulh)
#elif defined _M_X64
#define HFI_MSVC_UMUL128
HFI_C_LINKAGE unsigned __int64 _umul128(unsigned __int64, unsigned __int64, /* NOLINT */
                                        unsigned __int64 *);
#pragma intrinsic(_umul128)
#endif
#endif

#endif
