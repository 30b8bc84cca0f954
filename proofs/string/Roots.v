(** Polynomials mod a prime that agree at as many points as they have coefficients are equal. *)
From Coq Require Import Znumtheory.
From Hashfam Require Import string.Spread.

(** The constant term comes first. *)
Definition evaluate (c : list Z) (x : Z) : Z := fold_right (fun a higher => a + x * higher) 0 c.

(** Synthetic division by x - a: the remainder, then the quotient. *)
Fixpoint divided (a : Z) (c : list Z) : list Z :=
  if c is _ :: rest then evaluate c a :: divided a rest else [].

Lemma divided_length a c : length (divided a c) = length c.
Proof. by elim: c => [|b c /= ->]. Qed.

Lemma divided_value a c x : evaluate c x = evaluate c a + (x - a) * evaluate (divided a (tl c)) x.
Proof.
  case: c => [|b c] /=; first lia.
  suff : x * evaluate c x = a * evaluate c a + (x - a) * evaluate (divided a c) x by lia.
  by elim: c => [|d c /= /(f_equal (Z.mul x))] /=; lia.
Qed.

Lemma divided_nth a c i : nth i c 0 =
  nth i (evaluate c a :: divided a (tl c)) 0 - a * nth i (divided a (tl c)) 0.
Proof.
  elim: i c => [|i IH] [|b c]; try by [case: (i) => /=; lia | rewrite /=; lia].
    by case: c => /=; lia.
  by rewrite [LHS]/= IH; case: c => [|d c] //=; case: (i) => [|[|?]] /=; lia.
Qed.

Lemma agree_everywhere p xs c c' : prime p -> NoDup xs ->
  (forall x, In x xs -> 0 <= x < p /\ (p | evaluate c x - evaluate c' x)) ->
  (length c <= length xs)%nat -> (length c' <= length xs)%nat -> forall i,
    (p | nth i c 0 - nth i c' 0).
Proof.
  move=> Prime Distinct; elim: Distinct c c' => [|a l Fresh _ IH] c c' Agree.
    by case: c c' {Agree} => [|? ?] [|? ?] /= ? ? i; try lia; exists 0; lia.
  move=> C C' i; have [|A [u U]] := Agree a; first by left.
  have Q : forall j, (p | nth j (divided a (tl c)) 0 - nth j (divided a (tl c')) 0).
    apply: IH; rewrite ?divided_length; [|case: (c) C => /=; lia | case: (c') C' => /=; lia].
    move=> x X; have [|Range [v]] := Agree x; first by right.
    rewrite (divided_value a c) (divided_value a c') => V; split=> //.
    case: (prime_mult p Prime (x - a)
      (evaluate (divided a (tl c)) x - evaluate (divided a (tl c')) x))
      => [|/divide_small Small|//]; first by exists (v - u); lia.
    by case: Fresh; have -> : a = x by lia.
  rewrite (divided_nth a c) (divided_nth a c'); have [v /(f_equal (Z.mul a)) V] := Q i.
  case: i V => [|i] /= V; first by exists (u - a * v); lia.
  by have [w W] := Q i; exists (w - a * v); lia.
Qed.

Lemma few_roots p n d c c' i P : prime p -> 0 <= n <= p -> size c <= d + 1 -> size c' <= d + 1 ->
  ~ (p | nth i c 0 - nth i c' 0) -> (forall x, P x = true -> (p | evaluate c x - evaluate c' x)) ->
  (Pr (below n) P <= d / n)%Q.
Proof.
  move=> Prime N C C' Ne Root; apply: Pr_few; first lia.
  apply/Z.nlt_ge => Many; apply/Ne/(agree_everywhere p (filter P (below n))) => //.
  - exact/NoDup_filter/NoDup_below.
  - by move=> x /filter_In [/in_below X /Root]; split; first lia.
  - by move: C Many; rewrite /count /size; lia.
  - by move: C' Many; rewrite /count /size; lia.
Qed.
