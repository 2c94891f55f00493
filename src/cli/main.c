#include "config.h"

#include "cli/arguments.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>

enum {
  EXIT_DONE,
  EXIT_UNUSABLE,
  EXIT_USAGE
};

static const Command *const commands[] = { &solve_command, &bands_command, &eval_command,
                                           &info_command, &convert_command };

static void
print_overview (FILE *stream)
{
  fputs ("Usage:\n  eph COMMAND [OPTION...]\n\nExponential-polynomial Pythagorean-hodograph "
         "curves.\n\nCommands:\n",
         stream);
  for (size_t i = 0; i < G_N_ELEMENTS (commands); i++)
    fprintf (stream, "  %-9s %s\n", commands[i]->name, commands[i]->brief);
  fputs ("\nEvery command has --help. eph --version prints the version.\n\nExample:\n  eph "
         "solve " EXAMPLE_DATA " --omega 8\n",
         stream);
}

static int
run_command (char **argv)
{
  g_autoptr (GError) error = NULL;

  for (size_t i = 0; i < G_N_ELEMENTS (commands); i++) {
    if (!g_str_equal (argv[0], commands[i]->name))
      continue;
    if (command_run (commands[i], argv + 1, &error))
      return EXIT_DONE;
    fprintf (stderr, "eph %s: %s\n", commands[i]->name, error->message);
    if (error->domain != G_OPTION_ERROR)
      return EXIT_UNUSABLE;
    fprintf (stderr, "Try 'eph %s --help'.\n", commands[i]->name);
    return EXIT_USAGE;
  }
  fprintf (stderr, "eph: there is no command '%s'\nTry 'eph --help'.\n", argv[0]);
  return EXIT_USAGE;
}

/* The locale is never set, so scripts see the same output everywhere. */
int
main (int argc, char **argv)
{
  int status = EXIT_DONE;

  /* Past a file size limit, a write should fail and be reported rather than kill us. */
  signal (SIGXFSZ, SIG_IGN);
  if (argc < 2) {
    print_overview (stderr);
    return EXIT_USAGE;
  }
  if (g_str_equal (argv[1], "--help") || g_str_equal (argv[1], "-h"))
    print_overview (stdout);
  else if (g_str_equal (argv[1], "--version"))
    puts ("eph " PACKAGE_VERSION);
  else
    status = run_command (argv + 1);

  if (fflush (stdout) != 0 || ferror (stdout)) {
    fprintf (stderr, "eph: cannot write the output: %s\n", g_strerror (errno));
    return EXIT_UNUSABLE;
  }
  return status;
}
