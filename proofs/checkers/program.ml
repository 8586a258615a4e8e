(* A Frama-C extension that prints the program as WP will see it: typed, with every conversion made
   explicit, and with the assertions against run-time errors. Load it after assertions.ml.

   An integer type matters only by its width and its sign. So that is how types are printed here,
   on every expression, and a conversion that changes neither is left out. A program that can observe
   more of the machine, such as a size or an address, is printed with the machine's name. *)

open Cil_types

let shape kind = Printf.sprintf "%s%d" (if Cil.isSigned kind then "s" else "u") (Cil.bitsSizeOfInt kind)

let rec shape_of typ =
  match Cil.unrollType typ with
  | TInt (IBool, _) -> Some "bool"
  | TInt (kind, _) | TEnum ({ ekind = kind }, _) -> Some (shape kind)
  | TPtr (target, _) -> Option.map (fun s -> s ^ "*") (shape_of target)
  | _ -> None

let are_alike a b = shape_of a <> None && shape_of a = shape_of b
let observes_machine = ref false
let observe () = observes_machine := true

let simplify =
  object
    inherit Visitor.frama_c_inplace

    method! vexpr e =
      (match e.enode with
       | SizeOf _ | SizeOfE _ | SizeOfStr _ | AlignOf _ | AlignOfE _ | BinOp (MinusPP, _, _, _) ->
         observe ()
       | CastE (t, a) when Cil.isPointerType t <> Cil.isPointerType (Cil.typeOf a) ->
         if not (Cil.isZero a) then observe ()
       | _ -> ());
      Cil.DoChildrenPost
        (fun e -> match e.enode with CastE (t, a) when are_alike t (Cil.typeOf a) -> a | _ -> e)

    method! vterm term =
      (match term.term_node with
       | TSizeOf _ | TSizeOfE _ | TSizeOfStr _ | TAlignOf _ | TAlignOfE _ | Toffset _
       | Tblock_length _ | Tbase_addr _ | TBinOp (MinusPP, _, _) -> observe ()
       | TCastE (t, a) when Cil.isPointerType t <> Logic_utils.isLogicPointer a ->
         if not (Cil.isLogicNull a) then observe ()
       | _ -> ());
      Cil.DoChildrenPost
        (fun term ->
           match term.term_node with
           | TCastE (t, ({ term_type = Ctype from } as a)) when are_alike t from -> a
           | _ -> term)
  end

class printer =
  object (self)
    inherit Printer.extensible_printer () as super
    method! ikind out kind = Format.pp_print_string out (if kind = IBool then "bool" else shape kind)

    method! typ ?fundecl name out t =
      match Cil.unrollType t with
      | TEnum (enumeration, attributes) -> super#typ ?fundecl name out (TInt (enumeration.ekind, attributes))
      | t -> super#typ ?fundecl name out t

    method! exp out e = Format.fprintf out "(%a: %a)" super#exp e (self#typ None) (Cil.typeOf e)

    method! constant out = function
      | CInt64 (value, _, _) -> Format.pp_print_string out (Integer.to_string value)
      | other -> super#constant out other

    method! logic_constant out = function
      | Integer (value, _) -> Format.pp_print_string out (Integer.to_string value)
      | other -> super#logic_constant out other

    method! global out = function GType _ -> () | other -> super#global out other
  end

let main () =
  Visitor.visitFramacFileSameGlobals simplify (Ast.get ());
  Cil_printer.state.print_cil_as_is <- true;
  Format.printf "program:@.%a@." (new printer)#file (Ast.get ());
  if !observes_machine then Format.printf "on %s@." (Kernel.Machdep.get ())

let () = Db.Main.extend main
