(** The integer families of docs/format.md. Each [hash] can be run, and vectors.py runs it.

    A universe here is the largest that the family allows. A smaller [key_bits] leaves keys out and
    changes nothing else, except in the two families that have tables. *)
From Hashfam Require Import Guarantees.

(** The n lowest digits of x, from the lowest. *)
Fixpoint digits (base : Z) (n : nat) (x : Z) : list Z :=
  match n with O => [] | S n' => x mod base :: digits base n' (x / base) end.

(** * Modulo a prime *)

Definition carter_wegman (p m : Z) : family (Z * Z) Z := {|
  draws := list_prod (map Z.succ (below (p - 1))) (below p);
  universe x := 0 <= x < p;
  range := m;
  hash '(a, b) x := ((a * x + b) mod p) mod m
|}.

(** t0 + t1 x + t2 x^2 + ... mod p *)
Definition horner (p : Z) (t : list Z) (x : Z) : Z :=
  fold_right (fun ti rest => (ti + rest * x) mod p) 0 t.

Definition polynomial (k p m : Z) : family (list Z) Z := {|
  draws := several (Z.to_nat k) (below p);
  universe x := 0 <= x < p;
  range := m;
  hash t x := horner p t x mod m
|}.

Fixpoint dot (a x : list Z) : Z :=
  match a, x with ai :: a', xi :: x' => ai * xi + dot a' x' | _, _ => 0 end.

(** On a caller's vector of d digits, and on an integer key. *)
Definition dot_product_digits (d m : Z) : family (list Z) (list Z) := {|
  draws := several (Z.to_nat d) (below m);
  universe x := size x = d /\ Forall (fun xi => 0 <= xi < m) x;
  range := m;
  hash a x := dot a x mod m
|}.

Definition dot_product (d m : Z) : family (list Z) Z := {|
  draws := several (Z.to_nat d) (below m);
  universe x := 0 <= x < m ^ d;
  range := m;
  hash a x := dot a (digits m (Z.to_nat d) x) mod m
|}.

(** * Modulo a power of two *)

Definition word (x : Z) : Prop := 0 <= x < 2 ^ 64.

Definition multiply_shift (m : Z) : family Z Z := {|
  draws := map (fun i => 2 * i + 1) (below (2 ^ 63));
  universe := word;
  range := m;
  hash a x := scale ((a * x) mod 2 ^ 64) m
|}.

Definition multiply_add_shift (m : Z) : family (Z * Z) Z := {|
  draws := list_prod (below (2 ^ 128)) (below (2 ^ 128));
  universe := word;
  range := m;
  hash '(a, b) x := scale ((a * x + b) mod 2 ^ 128 / 2 ^ 64) m
|}.

Definition pair_multiply_shift (m : Z) : family (Z * Z * Z) Z := {|
  draws := list_prod (list_prod (below (2 ^ 64)) (below (2 ^ 64))) (below (2 ^ 64));
  universe := word;
  range := m;
  hash '(a0, a1, b) x :=
    let x0 := x mod 2 ^ 32 in
    let x1 := x / 2 ^ 32 in
    let t := ((a0 + x1) * (a1 + x0) + b) mod 2 ^ 64 / 2 ^ 32 in
    t * m / 2 ^ 32
|}.

(** * Tables *)

Definition is_power_of_two (m : Z) : bool := m =? 2 ^ Z.log2 m.
Definition entry_bound (m : Z) : Z := if is_power_of_two m then m else 2 ^ 64.
Definition to_range (m h : Z) : Z := if is_power_of_two m then h else scale h m.

(** Every table for characters of this many bits, with entries below the bound. *)
Definition tables (bits bound : Z) : list (list Z) := several (Z.to_nat (2 ^ bits)) (below bound).
Definition entry (table : list Z) (i : Z) : Z := nth (Z.to_nat i) table 0.

Fixpoint xor_of_entries (T : list (list Z)) (characters : list Z) : Z :=
  match T, characters with
  | table :: T', x :: rest => Z.lxor (entry table x) (xor_of_entries T' rest)
  | _, _ => 0
  end.

(** b is [char_bits]. The last character may be short. *)
Definition tabulation (b key_bits m : Z) : family (list (list Z)) Z :=
  let c := ceil_div key_bits b in {|
  draws := each (map (fun i => tables (Z.min b (key_bits - i * b)) (entry_bound m)) (below c));
  universe x := 0 <= x < 2 ^ key_bits;
  range := m;
  hash T x := to_range m (xor_of_entries T (digits (2 ^ b) (Z.to_nat c) x))
|}.

Section Tornado.
  Variables b d key_bits m : Z.
  Let c := ceil_div key_bits b.
  Let character (x i : Z) := x / 2 ^ (b * i) mod 2 ^ b.

  (** The number of characters in an entry of the steering table of place i. *)
  Let steered (i : Z) := Z.min (d + 1) (c + d - 1 - i).

  (** w_j, given the steering tables and y_0 ... y_(j-1). *)
  Definition steering (St : list (list Z)) (y : list Z) (j : Z) : Z :=
    let read i := entry (nth (Z.to_nat i) St []) (entry y i) in
    let part i := character (read i) (j - (c + d - steered i)) in
    if j <? c - 1 then 0 else fold_right Z.lxor 0 (map part (below j)).

  (** The key has only zeros from place c up. *)
  Definition derived_key (St : list (list Z)) (x : Z) : list Z :=
    fold_left (fun y j => y ++ [Z.lxor (character x j) (steering St y j)]) (below (c + d)) [].

  (** The library draws the value tables V and the steering tables St by turns. *)
  Definition tornado : family (list (list Z) * list (list Z)) Z := {|
    draws := list_prod (several (Z.to_nat (c + d)) (tables b (entry_bound m)))
                       (each (map (fun i => tables b (2 ^ (steered i * b))) (below (c + d - 1))));
    universe x := 0 <= x < 2 ^ key_bits;
    range := m;
    hash '(V, St) x := to_range m (xor_of_entries V (derived_key St x))
  |}.
End Tornado.

(** * The field of 2^64 elements *)

(** A word times t, mod t^64 + t^4 + t^3 + t + 1. *)
Definition times_t (a : Z) : Z :=
  Z.lxor (2 * a) (if Z.testbit a 63 then 2 ^ 64 + 2 ^ 4 + 2 ^ 3 + 2 + 1 else 0).

(** Horner's rule on the bits of a, where [a'~0] is 2a' and [a'~1] is 2a' + 1. *)
Fixpoint times_positive (a : positive) (b : Z) : Z :=
  match a with
  | xH => b
  | a'~0 => times_t (times_positive a' b)
  | a'~1 => Z.lxor (times_t (times_positive a' b)) b
  end%positive.
Definition times (a b : Z) : Z := match a with Zpos bits => times_positive bits b | _ => 0 end.

(** The table of circuits, for any sum and product. *)
Section Circuits.
  Context {R : Type} (add mul : R -> R -> R) (x : R).
  Local Infix "+" := add.
  Local Infix "*" := mul.
  Let x2 := x * x.
  Let x4 := x2 * x2.
  Let x8 := x4 * x4.

  Let P1 c0 := x + c0.
  Let P3 c0 c1 c2 := (x2 + c0) * (x + c1) + c2.
  Let P5 c0 c1 c2 c3 c4 := (x + c2) * ((x2 + c0) * (x2 + x + c1) + c3) + c4.
  Let P7 c0 c1 c2 c3 c4 c5 c6 := (x4 + c3) * P3 c0 c1 c2 + P3 c4 c5 c6.

  (** P, of the coefficients from the last to the first. *)
  Fixpoint circuit (reversed : list R) : R :=
    match reversed with
    | [] => x (* k is never 0 *)
    | [c0] => P1 c0
    | [c1; c0] => x * P1 c0 + c1
    | [c2; c1; c0] => P3 c0 c1 c2
    | [c3; c2; c1; c0] => x * P3 c0 c1 c2 + c3
    | [c4; c3; c2; c1; c0] => P5 c0 c1 c2 c3 c4
    | [c5; c4; c3; c2; c1; c0] => x * P5 c0 c1 c2 c3 c4 + c5
    | [c6; c5; c4; c3; c2; c1; c0] => P7 c0 c1 c2 c3 c4 c5 c6
    | c7 :: c6 :: c5 :: c4 :: c3 :: c2 :: c1 :: c0 :: earlier =>
        let P8 := x * P7 c0 c1 c2 c3 c4 c5 c6 + c7 in
        match earlier with [] => P8 | _ => x8 * circuit earlier + P8 end
    end.
End Circuits.

Definition binary_polynomial (k m : Z) : family (list Z) Z := {|
  draws := several (Z.to_nat k) (below (2 ^ 64));
  universe := word;
  range := m;
  hash c x := scale (circuit Z.lxor times x (rev c)) m
|}.
