#pragma once

#include "io/import.h"

#include <stdint.h>

/* What each target defines, for libFuzzer and for replay.c. */
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* Aborts unless the reader gives either a message, or a finite drawing that survives saving. */
void check_reader (const uint8_t *data, size_t size, const char *extension,
                   HgImportOptions options);
