(** Polynomials over a field are k-independent, and the case of a prime field. *)
From Coq Require Znumtheory.
From Hashfam Require Import common.Fold families.Definitions.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime fintype.
From mathcomp Require Import ssralg zmodp poly ssrint zify ssrZ.

Import GRing.Theory.
Delimit Scope Z_scope with Z.
Local Open Scope ring_scope.

Lemma InP {T : eqType} (x : T) s : reflect (In x s) (x \in s).
Proof.
  elim: s => [|y s IH]; first by right.
  by rewrite inE eq_sym; apply: (iffP predU1P) => - [|/IH]; [left|right|left|right].
Qed.

Lemma NoDup_uniq {T : eqType} (s : seq T) : NoDup s -> uniq s.
Proof. by elim=> //= x l /InP -> _. Qed.

Section Interpolation.
  Variable F : idomainType.

  Lemma interpolate (t t' xs : seq F) :
    size t = size t' -> drop (size xs) t = drop (size xs) t' -> uniq xs ->
    {in xs, forall x, (Poly t).[x] = (Poly t').[x]} -> t = t'.
  Proof.
    move=> same high distinct values; apply: (eq_from_nth (x0 := 0)) => // i _.
    rewrite -(coef_Poly t) -(coef_Poly t'); suff /subr0_eq ->: Poly t - Poly t' = 0 by [].
    apply: (roots_geq_poly_eq0 _ distinct).
    - by apply/allP => x /values e; rewrite /root hornerD hornerN e subrr.
    - by apply/leq_sizeP => j /subnKC <-; rewrite coefB !coef_Poly -!nth_drop high subrr.
  Qed.

  (** The numbers below r stand for the field's elements, and [expand] turns the drawn coefficients
      into those of a polynomial. *)
  Variables (r : Z) (element : Z -> F) (number : F -> Z) (expand : seq F -> seq F).
  Variables (k : nat) (h : list Z -> Z -> Z).
  Let inside z := (0 <= z < r)%Z.
  Hypothesis numberK : cancel number element.
  Hypothesis elementK : forall z, inside z -> number (element z) = z.
  Hypothesis number_inside : forall a, inside (number a).
  Hypothesis expand_size : forall t, size t = k -> size (expand t) = k.
  Hypothesis expand_inj : forall t t', size t = k -> size t' = k -> expand t = expand t' -> t = t'.
  Variable lead : F -> F.
  Hypothesis value : forall t x, size t = k -> Forall inside t -> inside x ->
    h t x = number ((Poly (expand (map element t))).[element x] + lead (element x)).

  Lemma polynomial_spread :
    spread {| draws := several k (below r); universe := inside; range := r; hash :=
      h |} (Z.of_nat k) 1 1.
  Proof.
    have r0: (0 < r)%Z by have := number_inside 0; rewrite /inside; lia.
    have back t : Forall inside t -> map number (map element t) = t.
      by elim=> //= z l /elementK -> _ ->.
    split.
      split=> /= [|t x /in_several_below [? ?] ?]; last by rewrite value //; apply: number_inside.
      by apply/size_gt0; rewrite size_several size_below; lia.
    move=> points [few [distinct keys]]; cbn [draws range universe] in *.
    rewrite /Guarantees.size in few; pose j := length points.
    suff: (Guarantees.count (several k (below r)) (hits {| draws := several k (below r);
             universe := inside; range := r; hash := h |} points)
           <= Guarantees.size (several (k - j) (below r)))%Z.
      rewrite !size_several size_below ?Z.mul_1_l; last lia.
      have ->: Z.of_nat k = (Guarantees.size points + Z.of_nat (k - j))%Z
        by rewrite /Guarantees.size; lia.
      by rewrite Z.pow_add_r; [apply: Z.mul_le_mono_nonneg_l; lia|apply: size_ge0|lia].
    (* The values at j points and the coefficients from j up fix the rest. *)
    apply: (count_inject (fun t => map number (drop j (expand (map element t))))).
    - exact/NoDup_several/NoDup_below.
    - move=> t /in_several_below [len _] _; apply/in_several_below; split.
        by rewrite -[length _]/(size _) size_map size_drop expand_size // size_map.
      by apply/Forall_map/Forall_forall => a _; apply: number_inside.
    - move=> t t' /in_several_below [len ok] /hitsP /= H /in_several_below [len' ok'] /hitsP /= H'.
      move/(inj_map (can_inj numberK)) => high; rewrite -(back t ok) -(back t' ok'); congr map.
      apply: expand_inj; rewrite ?size_map //.
      apply: (interpolate _ _ (map element (map fst points))); rewrite ?expand_size ?size_map //.
        by apply: (@map_uniq _ _ number); rewrite back //; apply: NoDup_uniq.
      move=> _ /mapP [x /InP key ->]; have Ux: inside x by move/Forall_forall: keys; apply.
      case/in_map_iff: key => - [_ v] [/= -> point].
      by have := H _ _ point; rewrite -(H' _ _ point) !value // => /(can_inj numberK) /addIr.
  Qed.
End Interpolation.

Lemma prime_to_nat p : Znumtheory.prime p -> prime (Z.to_nat p).
Proof.
  move=> P; have p2 := Znumtheory.prime_ge_2 p P; apply/primeP; split=> [|d /dvdnP [q e]];
    first lia.
  have /(Znumtheory.prime_divisors p P): (Z.of_nat d | p)%Z by exists (Z.of_nat q); lia.
  lia.
Qed.

Lemma polynomial_proof k p m : Znumtheory.prime p -> (0 <= k)%Z -> (0 < m)%Z ->
  folded_from (Definitions.polynomial k p m) p k.
Proof.
  move=> P k0 m0; have p2 := Znumtheory.prime_ge_2 p P; have p0: (0 < p)%Z by lia.
  move/prime_to_nat: P => P; set n := Z.to_nat p in P.
  pose element (z : Z) : 'F_n := (Z.to_nat z)%:R.
  pose number (a : 'F_n) := Z.of_nat a.
  have residue i : number i%:R = (Z.of_nat i mod p)%Z.
    rewrite /number val_Fp_nat //; apply: (Z.mod_unique_pos _ _ (Z.of_nat (i %/ n))); first lia.
    by have := divn_eq i n; move: (i %/ n)%N (i %% n)%N => *; nia.
  have numberK: cancel number element by move=> a; rewrite /element Nat2Z.id natr_Zp.
  have elementK z : (0 <= z < p)%Z -> number (element z) = z.
    by move=> ?; rewrite residue Z.mod_small; lia.
  have inside a : (0 <= number a < p)%Z by rewrite -(numberK a) residue; apply: Z.mod_pos_bound.
  have := polynomial_spread _ p element number id (Z.to_nat k) (Definitions.horner p)
            numberK elementK inside (fun _ => id) (fun _ _ _ _ => id) (fun _ => 0).
  rewrite Z2Nat.id // => H.
  apply: (folded_claims _ (fun h => (h mod m)%Z) m _ m0 _ k k0 (H _)) => //; first exact: mod_even.
  move=> t x _ ok Ux; rewrite addr0 horner_Poly; elim: ok => //= ti l ? _ ->.
  move: (horner_rec _ _) => a; rewrite -[a in RHS]numberK -natrM -natrD residue.
  by congr Z.modulo; have := inside a; nia.
Qed.
