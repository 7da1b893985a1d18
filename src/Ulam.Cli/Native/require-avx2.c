// Runs before the native tool does. The .NET runtime also refuses a processor that lacks what the tool was built for,
// but it aborts and names no remedy.
#include <stdio.h>
#include <unistd.h>

__attribute__((constructor)) static void require_avx2(void)
{
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma"))
        return;

    fputs("error: this build of ulam needs a processor with AVX2 (x86-64-v3), and this one has none. "
          "Build it again with IlcInstructionSet=x86-64-v2 in the environment.\n", stderr);
    _exit(2);
}
