/* Precompiled: reading these headers is half the work of compiling a file of the editor. Each file
 * still includes what it uses. */
#include <adwaita.h>
