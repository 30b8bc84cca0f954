/* realpath is an X/Open extension of POSIX. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */

#include "tables/perfect/file.h"

#include "base/text.h"
#include "random/entropy.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* Some systems refuse a write of 2 GiB. */
enum { LONGEST_WRITE = 1 << 30, QUOTED_PATH = 120 };

static hf_status fail(const char *action, const char *path, int cause, hf_error *error)
{
    char reason[80];
    const bool known = strerror_r(cause, reason, sizeof reason) == 0;
    return HFI_FAIL(error, HF_ERROR_SYSTEM, "cannot %s %.*s: %s", action, QUOTED_PATH, path,
                    known ? reason : "unknown error");
}

static hf_status map_descriptor(hfi_bytes *out, int file, const char *path, hf_error *error)
{
    struct stat facts;
    if (fstat(file, &facts) != 0) {
        return fail("open", path, errno, error);
    }
    if (!S_ISREG(facts.st_mode)) {
        return HFI_REFUSE(error, "this is not a saved table: it is a folder, pipe or device, "
                                 "not a regular file");
    }
    if ((uintmax_t)facts.st_size > PTRDIFF_MAX) {
        return fail("map", path, EFBIG, error);
    }
    const size_t size = (size_t)facts.st_size;
    const void *start = size ? mmap(NULL, size, PROT_READ, MAP_PRIVATE, file, 0) : "";
    if (start == MAP_FAILED) { /* NOLINT(performance-no-int-to-ptr) */
        return fail("map", path, errno, error);
    }
    *out = (hfi_bytes){start, size};
    return HF_OK;
}

hf_status hfi_map_file(hfi_bytes *out, const char *path, hf_error *error)
{
    /* Without O_NONBLOCK, opening a pipe would wait for a writer. */
    const int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) {
        return fail("open", path, errno, error);
    }
    const hf_status status = map_descriptor(out, file, path, error);
    close(file);
    return status;
}

void hfi_unmap_file(const unsigned char *start, size_t size)
{
    if (size) {
        munmap((void *)start, size);
    }
}

static bool write_all(int file, hfi_bytes left)
{
    while (left.size) {
        const ssize_t written =
            write(file, left.start, left.size < LONGEST_WRITE ? left.size : LONGEST_WRITE);
        if (written < 0 && errno != EINTR) {
            return false;
        }
        if (written > 0) {
            left = (hfi_bytes){left.start + written, left.size - (size_t)written};
        }
    }
    return true;
}

/* Fills and closes the file. Returns 0, or errno's value at the first failure. */
static int fill(int file, const hfi_bytes *pieces, size_t count)
{
    size_t done = 0;
    while (done < count && write_all(file, pieces[done])) {
        done++;
    }
    const int cause = done == count && fsync(file) == 0 ? 0 : errno;
    return close(file) != 0 && !cause ? errno : cause;
}

/* Makes the rename outlast a power cut. The file is whole either way, so this may fail. */
static void sync_folder(const char *name)
{
    const int folder = open(*name ? name : ".", O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        (void)fsync(folder);
        close(folder);
    }
}

/* `old` describes the file that is at the path, or is NULL. Returns 0 or errno's value. */
static int replace(const char *path, const struct stat *old, const char *unique,
                   const hfi_bytes *pieces, size_t count)
{
    const char *slash = strrchr(path, '/');
    const int folder_length = slash ? (int)(slash + 1 - path) : 0;
    char temporary[PATH_MAX] = "";
    if (!hfi_append(temporary, sizeof temporary, "%.*s.hashfam-%.16s.tmp", folder_length, path,
                    unique)) {
        return ENAMETOOLONG;
    }
    const mode_t mode = old ? old->st_mode & 0777 : 0666;
    const int file = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file < 0) {
        return errno;
    }
    /* Keep the old owner and mode, as far as this user and this file system may. */
    if (old && fchown(file, old->st_uid, old->st_gid) != 0) {
        (void)!fchown(file, (uid_t)-1, old->st_gid);
    }
    if (old) {
        (void)fchmod(file, mode);
    }
    int cause = fill(file, pieces, count);
    cause = !cause && rename(temporary, path) != 0 ? errno : cause;
    if (cause) {
        unlink(temporary);
        return cause;
    }
    temporary[folder_length] = '\0';
    sync_folder(temporary);
    return 0;
}

hf_status hfi_replace_file(const char *path, const hfi_bytes *pieces, size_t count, hf_error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        return HFI_REFUSE(error,
                          "%.*s is a folder, pipe or device; a saved table is a regular file",
                          QUOTED_PATH, path);
    }
    /* Replace the file that a symbolic link leads to, and not the link. */
    char target[PATH_MAX];
    if (exists ? !realpath(path, target) : errno != ENOENT) {
        return fail("write", path, errno, error);
    }
    hf_seed random;
    const hf_status status = hfi_seed_or_fresh(&random, NULL, error);
    if (status != HF_OK) {
        return status;
    }
    char unique[HF_SEED_HEX_SIZE];
    const int cause = replace(exists ? target : path, exists ? &old : NULL,
                              hf_seed_to_hex(unique, &random), pieces, count);
    return cause ? fail("write", path, cause, error) : HF_OK;
}
