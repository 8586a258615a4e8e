(* A Frama-C extension that describes the data models for which Frama-C has no exact description.
   Its own x86_32 aligns 64-bit integers otherwise than WebAssembly, and its msvc_x86_64 has another
   compiler's dialect. data_model.h compares each with the compilers. *)

open Cil_types

let lp64 = { Machdeps.x86_64 with cpp_arch_flags = [] }

let () =
  File.new_machdep "lp64_unsigned_char" { lp64 with char_is_unsigned = true };
  File.new_machdep "llp64"
    { lp64 with sizeof_long = 4; alignof_long = 4;
                size_t = "unsigned long long"; ptrdiff_t = "long long" };
  File.new_machdep "ilp32"
    { lp64 with sizeof_long = 4; alignof_long = 4; sizeof_ptr = 4; alignof_ptr = 4;
                size_t = "unsigned int"; ptrdiff_t = "int" }
