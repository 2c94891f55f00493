/* Numbers from a fuzzer's bytes. */
#pragma once

#include "fuzz.h"

#include <string.h>

typedef struct {
  const uint8_t *at, *end;
} Input;

static inline uint8_t
take_byte (Input *input)
{
  return input->at < input->end ? *input->at++ : 0;
}

/* Small integers make data that is symmetric or collinear, and raw bits make everything else. */
static inline double
take_number (Input *input)
{
  const uint8_t kind = take_byte (input) % 4;
  uint8_t bytes[sizeof (double)];
  double value;

  if (kind < 3) {
    value = take_byte (input) - 128;
    return kind == 0 ? value
                     : ldexp (value, take_byte (input) % 64 - (kind == 1 ? 32 : 64)) + (kind == 2);
  }
  for (size_t i = 0; i < sizeof bytes; i++)
    bytes[i] = take_byte (input);
  memcpy (&value, bytes, sizeof value);
  return value;
}

static inline EphVec2
take_vec2 (Input *input)
{
  const double x = take_number (input);
  return vec2 (x, take_number (input));
}
