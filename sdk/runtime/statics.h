// Constructs and destroys an image's static objects.
#pragma once

typedef void (*TConstructor)();

extern "C" {
extern const TConstructor __constructors_start[] __attribute__((visibility("hidden")));
extern const TConstructor __constructors_end[] __attribute__((visibility("hidden")));
// Linked only if something has a destructor to register, so that other images need no writable data.
void RunStaticDestructors() __attribute__((weak, visibility("hidden")));
}

inline void ConstructStatics()
{
    for (const TConstructor* constructor = __constructors_start; constructor < __constructors_end; constructor++)
        (*constructor)();
}

inline void DestroyStatics()
{
    if (RunStaticDestructors)
        RunStaticDestructors();
}
