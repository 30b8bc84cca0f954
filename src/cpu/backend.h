/* Which vector instructions may run. */
#ifndef HASHFAM_CPU_BACKEND_H
#define HASHFAM_CPU_BACKEND_H

#include "cpu/detect.h"

/* The best that this build, this processor and HASHFAM_BACKEND all allow. */
hfi_backend hfi_backend_now(void);

/* Until it is unpinned, hfi_backend_now gives this answer on this thread, and does not read the
 * environment, which another thread may be changing. */
void hfi_backend_pin(hfi_backend backend);
void hfi_backend_unpin(void);

const char *hfi_backend_name(hfi_backend backend);

#endif
