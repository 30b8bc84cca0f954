(** Rows: "The definition" of docs/rows.md. *)
From Hashfam Require Export string.Definitions.

(** A float is given by the bits of its binary64 form. *)
Inductive field := Null | Integer (v : Z) | Float (bits : Z) | Bytes (s : list Z).

Definition valid (f : field) : Prop :=
  match f with
  | Null => True
  | Integer v => - 2 ^ 63 <= v < 2 ^ 64
  | Float bits => 0 <= bits < 2 ^ 64
  | Bytes s => bytes (2 ^ 64 - 1) s
  end.

(** Both zeros are one float, and so are all NaNs. *)
Definition form (bits : Z) : Z :=
  let magnitude := bits mod 2 ^ 63 in
  if magnitude =? 0 then 0
  else if 0x7ff0000000000000 <? magnitude then 0x7ff8000000000000
  else bits.

Definition normal (f : field) : field := match f with Float bits => Float (form bits) | _ => f end.
Definition same_row (x y : list field) : Prop := map normal x = map normal y.

(** * The encoding *)

Definition content_and_tag (f : field) : list Z * Z :=
  match f with
  | Bytes s => if size s <=? 15 then (s, size s) else (key_bytes (size s), 16)
  | Integer v => if 0 <=? v then (key_bytes v, 17) else (key_bytes (v + 2 ^ 64), 18)
  | Float bits => (key_bytes (form bits), 19)
  | Null => ([], 20)
  end.

Definition head (f : field) : list Z :=
  let (content, tag) := content_and_tag f in content ++ repeat 0 (15 - length content) ++ [tag].

Definition body (f : field) : list Z :=
  match f with
  | Bytes s =>
      let L := size s in
      if L <=? 15 then []
      else firstn (Z.to_nat ((ceil_div L 16 - 1) * 16)) s ++ skipn (Z.to_nat (L - 16)) s
  | _ => []
  end.

Definition encoding (row : list field) : list Z :=
  match row with
  | [] => []
  | _ => flat_map head (removelast row) ++ flat_map body row ++ head (last row Null)
  end.

(** * What hf_family_row_bound reports *)

Definition string_bytes (row : list field) : Z :=
  fold_right (fun f rest => match f with Bytes s => size s + rest | _ => rest end) 0 row.

(** A row of up to n fields, whose strings have up to b bytes in all. *)
Definition row_within (n b : Z) (row : list field) : Prop :=
  Forall valid row /\ size row <= n /\ string_bytes row <= b /\ size (encoding row) < 2 ^ 64.

(** For such rows it reports the bound for strings of this size. *)
Definition row_size (n b : Z) : Z :=
  let heads := Z.min n 1024 in
  let bytes := Z.min b 1024 in
  let bodies := Z.min heads (bytes / 16) in
  16 * (heads + if bodies =? 0 then 0 else (bytes + 15 * bodies) / 16).
