(** What the guarantees mean: the "Definitions" of docs/guarantees.md. *)
From Coq Require Export List ZArith QArith.
Export ListNotations.
Open Scope Z_scope.

Coercion inject_Z : Z >-> Q.

(** * Choices

    A random choice is the list of its equally likely outcomes. These lists are far too long to
    build, and no proof builds them. Two independent choices are their [list_prod]. *)

(** The numbers from 0 to n - 1. *)
Definition below (n : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat n)).

(** Every way to make one choice from each list. *)
Fixpoint each {A} (choices : list (list A)) : list (list A) :=
  match choices with
  | [] => [[]]
  | first :: rest => flat_map (fun a => map (cons a) (each rest)) first
  end.

(** n independent choices from the same list. *)
Definition several {A} (n : nat) (choice : list A) : list (list A) := each (repeat choice n).

Definition size {A} (choice : list A) : Z := Z.of_nat (length choice).
Definition count {A} (choice : list A) (event : A -> bool) : Z := size (filter event choice).
Definition Pr {A} (choice : list A) (event : A -> bool) : Q := count choice event / size choice.

(** * Families *)

Record family (Coefficients Key : Type) := {
  draws : list Coefficients;
  universe : Key -> Prop;
  range : Z;
  hash : Coefficients -> Key -> Z
}.
Arguments draws {_ _}.
Arguments universe {_ _}.
Arguments range {_ _}.
Arguments hash {_ _}.

Section Guarantees.
  Context {Coefficients Key : Type} (F : family Coefficients Key).

  (** There is a function to draw, and its values are in the range. *)
  Definition proper : Prop :=
    draws F <> [] /\
    forall f x, In f (draws F) -> universe F x -> 0 <= hash F f x < range F.

  (** Two distinct keys collide with probability at most c/m. *)
  Definition universal (c : Q) : Prop :=
    proper /\
    forall x y, universe F x -> universe F y -> x <> y ->
      (Pr (draws F) (fun f => hash F f x =? hash F f y) <= c / range F)%Q.

  (** Any j <= k distinct keys take any j given values with probability at most c/m^j. *)
  Definition independent (k : Z) (c : Q) : Prop :=
    proper /\
    forall points : list (Key * Z),
      size points <= k -> NoDup (map fst points) -> Forall (universe F) (map fst points) ->
      (Pr (draws F) (fun f => forallb (fun '(x, v) => hash F f x =? v) points)
       <= c / (range F ^ size points)%Z)%Q.
End Guarantees.

(** * Folding r values into a range of m *)

Definition scale (h m : Z) : Z := h * m / 2 ^ 64.

Definition ceil_div (r m : Z) : Z := (r + m - 1) / m.

(** The constants that src/arith/skew.c rounds up. *)
Definition independence_skew (r m k : Z) : Q := ((m * ceil_div r m) ^ k)%Z / (r ^ k)%Z.
Definition collision_skew (r m : Z) : Q := 1 + (r mod m * (m - r mod m))%Z / (r ^ 2)%Z.

(** What the library reports for k independent values, each folded from r into the range. *)
Definition folded_from {Coefficients Key} (F : family Coefficients Key) (r k : Z) : Prop :=
  independent F k (independence_skew r (range F) k) /\
  (2 <= k -> universal F (collision_skew r (range F))).

(** A family whose values pass through g into a range of m. *)
Definition folded {Coefficients Key} (F : family Coefficients Key) (g : Z -> Z) (m : Z) :=
  {| draws := draws F; universe := universe F; range := m; hash f x := g (hash F f x) |}.

(** The bits of h in the given places, as a number. *)
Definition keep_bits (places : list Z) (h : Z) : Z :=
  fold_right (fun i rest => Z.b2z (Z.testbit h i) + 2 * rest) 0 places.
