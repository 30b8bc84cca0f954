(** Carter-Wegman and the dot product. *)
From Coq Require Import Znumtheory FinFun.
From Hashfam Require Import common.Linear families.Definitions.

Section CarterWegman.
  Variables p m : Z.
  Hypotheses (P : prime p) (p2 : 2 <= p) (m0 : 0 < m).
  Let slopes := map Z.succ (below (p - 1)).

  Lemma in_slopes a : In a slopes -> 0 < a < p.
  Proof. by case/in_map_iff=> i [<- /in_below]; lia. Qed.

  Lemma size_slopes : size slopes = p - 1.
  Proof. by rewrite size_map size_below; lia. Qed.

  Lemma NoDup_slopes : NoDup slopes.
  Proof. exact: (Injective_map_NoDup Z.succ_inj (NoDup_below _)). Qed.

  Lemma slope_unique z k a b : - p < z < p -> z <> 0 -> - p < a - b < p ->
    (a * z + k) mod p = (b * z + k) mod p -> a = b.
  Proof.
    have p0: 0 < p by lia.
    move=> ? ? ? /(mod_eq_divide _ _ _ p0); rewrite (_ : _ + k - _ = (a - b) * z); first lia.
    by case/(prime_mult _ P)=> /divide_small; lia.
  Qed.

  Lemma residues_spread : spread (offset_family slopes Z.mul (fun x => 0 <= x < p) p 1) 2 p (p - 1).
  Proof.
    apply: offset_spread; rewrite ?size_gt0 ?size_slopes; try lia.
    move=> x y k v Ux Uy xy;
      suff: count slopes (fun a => (a * y - a * x + k) mod (p * 1) / 1 =? v) <= 1.
      by move/(Z.mul_le_mono_nonneg_l _ _ ((p - 1) * p) ltac:(nia)); lia.
    apply: (count_inject (fun _ => tt) [tt]); [exact: NoDup_slopes|by left|].
    move=> a b /in_slopes ? + /in_slopes ? + _;
      rewrite Z.mul_1_r !Z.div_1_r -!Z.mul_sub_distr_l => ? ?.
    by apply: (slope_unique (y - x) k); lia.
  Qed.

  Lemma carter_wegman_independent_proof :
    independent (carter_wegman p m) 2 (independence_skew p m 2 * (p / (p - 1)%Z)).
  Proof.
    have p0: 0 < p by lia.
    have := folded_spread _ (fun h => h mod m) m _ m0 _ _ _ _ _ _ residues_spread.
    move=> /(_ p0 (mod_even p m p0 m0) ltac:(lia) ltac:(lia)).
    set c := (_ * _)%Q; move/(independent_spread _ _ c) => H.
    have e: (c == (p * (m * ceil_div p m) ^ 2)%Z / ((p - 1) * p ^ 2)%Z)%Q.
      by rewrite /c /independence_skew (inject_Z_mult p) (inject_Z_mult (p - 1)) /Qdiv
        Qinv_mult_distr; ring.
    have := independent_ext _ (hash (carter_wegman p m)) _ _ _ (H m0 ltac:(simpl range; nia) e).
    cbn [folded offset_family draws universe range hash]; rewrite Z.mul_1_r; apply.
    by move=> [a b] x; rewrite Z.div_1_r.
  Qed.

  Lemma carter_wegman_universal_proof : universal (carter_wegman p m) 1.
  Proof.
    have p0: 0 < p by lia.
    apply: (universal_counts _ _ 1 1) => //; first exact: (proj1 carter_wegman_independent_proof).
    cbn [carter_wegman draws universe range hash]; rewrite -/slopes => x y Ux Uy xy.
    have := offset_pair slopes Z.mul p 1 x y (fun u v => u mod m =? v mod m).
    rewrite Z.mul_1_r !Z.mul_1_l size_prod size_slopes (Z.mul_comm _ (size _)) => e.
    rewrite (count_ext _ _ (fun '(a, b) => (a * x + b) mod p mod m =? (a * y + b) mod p mod m)).
      by case.
    rewrite e; apply: sum_bound => b /in_below inside.
    (* With 0 as one more slope, the second residues are distinct and agree with b mod m. *)
    set E := fun a => _.
    have: count (0 :: slopes) E <= preimages (fun h => h mod m) p (b mod m).
      apply: (count_inject (fun a => (a * (y - x) + b) mod p)).
          by constructor; [move/in_slopes; lia|exact: NoDup_slopes].
        move=> a _; rewrite filter_In in_below /E -Z.mul_sub_distr_l.
        by have := Z.mod_pos_bound (a * (y - x) + b) p; lia.
      have bound a : In a (0 :: slopes) -> 0 <= a < p by case=> [|/in_slopes]; lia.
      by move=> a a' /bound ? _ /bound ? _; apply: slope_unique; lia.
    have zero: E 0 = true by rewrite /E /= (Z.mod_small b p) // Z.eqb_refl.
    rewrite count_sum [sum _ _]/= zero -count_sum /Z.b2z.
    have := preimages_le _ p m (b mod m) p0 m0 (mod_even p m p0 m0); have := ceil_div_spec p m m0.
    nia.
  Qed.
End CarterWegman.

Lemma dot_collisions m d x y k : prime m ->
  length x = d -> length y = d -> Forall (fun i => 0 <= i < m) x ->
    Forall (fun i => 0 <= i < m) y ->
  x <> y ->
  m * count (several d (below m)) (fun a => (dot a x - dot a y + k) mod m =? 0)
  <= size (several d (below m)).
Proof.
  move=> P; have m2 := prime_ge_2 m P.
  elim: d x y k => [|d IH] [|x0 x] [|y0 y] k // [dx] [dy].
  move=> /Forall_cons_iff [? Ux] /Forall_cons_iff [? Uy] xy.
  rewrite /several [repeat _ _]/= count_each size_each -/(several d _); cbn [dot].
  have [same|differ] := Z.eq_dec x0 y0.
  - apply: sum_bound => a _; apply: Z.le_trans (IH x y k dx dy Ux Uy _); last congruence.
    by apply/Z.eq_le_incl; f_equal; apply: count_ext => l _; do 2 f_equal; lia.
  - rewrite count_swap (Z.mul_comm (size _)); apply: sum_bound => l _; rewrite size_below;
      first lia.
    have := count_linear_prime m (x0 - y0) (dot l x - dot l y + k) 0 P ltac:(lia) ltac:(lia).
    set E := fun a => _; rewrite [X in m * X](count_ext _ _ E); last nia.
    by move=> a _; rewrite /E; do 2 f_equal; lia.
Qed.

Lemma dot_product_digits_proof d m : prime m -> universal (dot_product_digits d m) 1.
Proof.
  move=> P; have m2 := prime_ge_2 m P; have m0: 0 < m by lia.
  apply: (universal_counts _ _ 1 1) => //; cbn [dot_product_digits draws universe range hash].
  - split=> [|a x _ _]; last exact: Z.mod_pos_bound.
    by rewrite size_gt0 size_several size_below; lia.
  - move=> x y [dx Ux] [dy Uy] xy; rewrite !Z.mul_1_l; rewrite /size in dx dy.
    apply: Z.le_trans (dot_collisions m _ x y 0 P _ _ Ux Uy xy); try lia.
    apply: Z.mul_le_mono_nonneg_l; first lia.
    by apply: count_le => a _ /Z.eqb_eq e; rewrite Z.add_0_r Zminus_mod e Z.sub_diag.
Qed.

Lemma digits_length B n x : length (digits B n x) = n.
Proof. by elim: n x => //= n IH x; rewrite IH. Qed.

Lemma digits_bound B n x : 0 < B -> Forall (fun i => 0 <= i < B) (digits B n x).
Proof. by move=> B0; elim: n x => //= n IH x; constructor=> //; apply: Z.mod_pos_bound. Qed.

Lemma digits_inj B n x y : 0 < B -> 0 <= x < B ^ Z.of_nat n -> 0 <= y < B ^ Z.of_nat n ->
  digits B n x = digits B n y -> x = y.
Proof.
  move=> B0; elim: n x y => [|n IH] x y; first by rewrite Z.pow_0_r; lia.
  rewrite Nat2Z.inj_succ Z.pow_succ_r; first lia.
  move: (B ^ _) IH => N IH ? ? [low /IH high].
  have small z : 0 <= z < B * N -> 0 <= z / B < N.
    by split; [apply: Z.div_pos|apply: Z.div_lt_upper_bound]; lia.
  by rewrite (Z_div_mod_eq_full x B) low high -?Z_div_mod_eq_full; auto.
Qed.

Lemma dot_product_proof d m : 0 <= d -> prime m -> universal (dot_product d m) 1.
Proof.
  move=> d0 P; have m2 := prime_ge_2 m P; have [[some _] H] := dot_product_digits_proof d m P.
  have inside x : universe (dot_product_digits d m) (digits m (Z.to_nat d) x).
    by split; [rewrite /size digits_length|apply: digits_bound]; lia.
  split=> [|x y /= Ux Uy xy]; first by split=> // a x _ _ /=; apply: Z.mod_pos_bound; lia.
  by apply: H => // /digits_inj; rewrite Z2Nat.id; lia.
Qed.
