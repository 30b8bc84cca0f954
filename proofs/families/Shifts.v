(** Multiply-shift, multiply-add-shift and pair-multiply-shift. *)
From Coq Require Import Znumtheory.
From Hashfam Require Import common.Linear families.Definitions.

(** No step may unfold [below (2 ^ 64)]. *)
#[local] Opaque below.

Section MultiplyShift.
  Variables (w l x y : Z).
  Let W := 2 * 2 ^ w.
  Let D := 2 ^ l.
  Hypotheses (w0 : 0 <= w) (l0 : 0 <= l) (xy : x <> y) (Ux : 0 <= x < W) (Uy : 0 <= y < W).
  Let collide i := ((2 * i + 1) * x) mod W / D =? ((2 * i + 1) * y) mod W / D.

  Lemma odd_cancel i z : (W | (2 * i + 1) * z) -> (W | z).
  Proof.
    move/Gauss; apply; apply: rel_prime_sym; rewrite /W -Z.pow_succ_r //.
    by apply: Zpow_facts.rel_prime_Zpower_r;
      [lia|apply/bezout_rel_prime/(Bezout_intro _ _ _ 1 (- i)); lia].
  Qed.

  Lemma odd_collisions : (D | W) -> count (below (2 ^ w)) collide <= D.
  Proof.
    move=> [M eW]; have W0: 0 < W by lia. have D0: 0 < D by rewrite /D; lia.
    case: (power_gcd w l (x - y) w0 l0) => [low|[z high]].
    - (* The products differ by less than D, so a (x - y) + D is below 2 D. Halve that. *)
      apply: Z.le_trans (count_linear (2 ^ w) D (x - y) ((x - y + D) / 2) 0 ltac:(lia) D0 low).
      apply: count_le => i _ /Z.eqb_eq; set u := _ mod W; set v := _ mod W => e.
      have near: - D < u - v < D by move: (u) (v) e => ? ?; Z.div_mod_to_equations; nia.
      have ->: i * (x - y) + (x - y + D) / 2
               = (u - v + D) / 2 + ((2 * i + 1) * x / W - (2 * i + 1) * y / W) * 2 ^ w.
        rewrite -Z.div_add_l // -Z.div_add // /u /v !Z.mod_eq; try lia.
        by f_equal; move: (_ / W) (_ / W) => ? ?; rewrite /W; lia.
      have half: 0 <= (u - v + D) / 2 < D by move: (u - v) near => ?; Z.div_mod_to_equations; lia.
      rewrite Z_mod_plus_full; apply/Z.eqb_eq/Z.div_small.
      have := Z.mod_le _ (2 ^ w) (proj1 half); have := Z.mod_pos_bound ((u - v + D) / 2) (2 ^ w).
      lia.
    - (* The products have the same low bits, so they differ in the high ones. *)
      rewrite count_none; last lia.
      move=> i _ /Z.eqb_eq /(same_quotient _ _ _ D0) same; apply: xy; apply: Zminus_eq.
      apply: (divide_small W); last lia.
      apply: (odd_cancel i); rewrite Z.mul_sub_distr_l; apply/mod_eq_divide/same => //.
      rewrite !Z.mod_eq; try lia.
      move: ((2 * i + 1) * x / W) ((2 * i + 1) * y / W) => s t;
        exists ((2 * i + 1) * z - M * (s - t)).
      by rewrite eW (_ : x = y + z * D); lia.
  Qed.
End MultiplyShift.

Lemma below_nonempty n : 0 < n -> below n <> [].
Proof. by move=> ?; rewrite size_gt0 size_below; lia. Qed.

Lemma multiply_shift_proof l : 0 <= l <= 64 -> universal (multiply_shift (2 ^ l)) 2.
Proof.
  move=> bits; have m0: 0 < 2 ^ l by lia.
  have split64: 2 ^ 64 = 2 ^ (64 - l) * 2 ^ l by rewrite -Z.pow_add_r; try f_equal; lia.
  apply: (universal_counts (multiply_shift _) 2 2 1 m0 eq_refl (Qeq_refl _));
    cbn [multiply_shift draws range hash universe].
  - split=> [|a x _ _]; cbn [multiply_shift draws range hash].
      by rewrite size_gt0 size_map size_below.
    exact/(proj1 (scale_even (2 ^ 64) _ eq_refl m0))/Z.mod_pos_bound.
  - move=> x y Ux Uy xy; rewrite count_map size_map size_below // -[2 * 2 ^ 63]/(2 ^ 64).
    have top h : scale h (2 ^ l) = h / 2 ^ (64 - l) by rewrite /scale split64 Z.div_mul_cancel_r;
      lia.
    under count_ext do rewrite !top.
    have := odd_collisions 63 (64 - l) x y ltac:(lia) ltac:(lia) xy Ux Uy.
    rewrite -[2 * 2 ^ 63]/(2 ^ 64); move: (count _ _) => n.
    move: (2 ^ 64) split64 => W -> /(_ (Z.divide_factor_l _ _)) bound.
    by rewrite Z.mul_1_l Z.mul_comm; apply: Z.mul_le_mono_nonneg_r bound; lia.
Qed.

Section Offsets.
  Variables (l m : Z).
  Hypotheses (l0 : 0 <= l) (m0 : 0 < m).
  Let D := 2 ^ l.

  Lemma double_word z k v : - D < z < D -> z <> 0 ->
    count (below (D * D)) (fun a => (a * z + k) mod (D * D) / D =? v) <= D.
  Proof. by rewrite /D -Z.pow_add_r //; apply: count_linear_power; lia. Qed.

  Lemma scaled_offset {A} (S : list A) g (U : Z -> Prop) : S <> [] ->
    (forall x y k v, U x -> U y -> x <> y ->
       D * count S (fun a => (g a y - g a x + k) mod (D * D) / D =? v) <= size S) ->
    folded_from (folded (offset_family S g U D D) (fun h => h * m / D) m) D 2.
  Proof.
    move=> some H; have D0: 0 < D by rewrite /D; lia.
    apply: (folded_claims (offset_family S g U D D)) => //; first exact: scale_even.
    by apply: offset_spread => // *; rewrite !Z.mul_1_l; apply: H.
  Qed.

  Lemma multiply_add_shift_sized : folded_from {|
    draws := list_prod (below (D * D)) (below (D * D));
    universe x := 0 <= x < D;
    range := m;
    hash '(a, b) x := (a * x + b) mod (D * D) / D * m / D |} D 2.
  Proof.
    have D0: 0 < D by rewrite /D; lia.
    apply: (folded_from_ext _ _ _ _ _ (scaled_offset (below (D * D)) Z.mul _ _ _)); first by case.
      by apply: below_nonempty; lia.
    move=> x y k v Ux Uy xy; rewrite size_below; first lia.
    under count_ext do rewrite -Z.mul_sub_distr_l.
    by apply: Z.mul_le_mono_nonneg_l; [|apply: double_word]; lia.
  Qed.

  Lemma pair_multiply_shift_sized : folded_from {|
    draws := list_prod (list_prod (below (D * D)) (below (D * D))) (below (D * D));
    universe x := 0 <= x < D * D;
    range := m;
    hash '(a0, a1, b) x := ((a0 + x / D) * (a1 + x mod D) + b) mod (D * D) / D * m / D |} D 2.
  Proof.
    have D0: 0 < D by rewrite /D; lia.
    pose g (a : Z * Z) x := (fst a + x / D) * (snd a + x mod D).
    apply: (folded_from_ext _ _ _ _ _ (scaled_offset _ g _ _ _)); first by case=> - [].
      by rewrite size_gt0 size_prod size_below; lia.
    move=> x y k v Ux Uy xy; rewrite size_prod count_prod /g; cbn [fst snd].
    have halves z : 0 <= z < D * D -> z = D * (z / D) + z mod D /\ 0 <= z / D < D /\
      0 <= z mod D < D.
      by Z.div_mod_to_equations; nia.
    move: (x / D) (x mod D) (y / D) (y mod D) (halves x Ux) (halves y Uy) => x1 x0 y1 y0 ? ?.
    (* The difference of the products is linear in a0 and in a1. *)
    have [same|differ] := Z.eq_dec x1 y1.
    - rewrite count_swap; apply: sum_bound => a1 _; rewrite size_below; first lia.
      apply: Z.mul_le_mono_nonneg_l; first lia.
      apply: Z.le_trans (double_word (y0 - x0) (y1 * (a1 + y0) - x1 * (a1 + x0) + k) v _ _);
        try nia.
      by apply/Z.eq_le_incl/count_ext => a0 _; do 3 f_equal; lia.
    - apply: sum_bound => a0 _; rewrite size_below; first lia.
      apply: Z.mul_le_mono_nonneg_l; first lia.
      apply: Z.le_trans (double_word (y1 - x1) (y0 * (a0 + y1) - x0 * (a0 + x1) + k) v _ _);
        try lia.
      by apply/Z.eq_le_incl/count_ext => a1 _; do 3 f_equal; lia.
  Qed.
End Offsets.

Lemma multiply_add_shift_proof m : 0 < m -> folded_from (multiply_add_shift m) (2 ^ 64) 2.
Proof.
  rewrite /multiply_add_shift /word /scale (eq_refl : 2 ^ 128 = 2 ^ 64 * 2 ^ 64).
  exact (multiply_add_shift_sized 64 m ltac:(lia)).
Qed.

Lemma pair_multiply_shift_proof m : 0 < m -> folded_from (pair_multiply_shift m) (2 ^ 32) 2.
Proof.
  rewrite /pair_multiply_shift /word (eq_refl : 2 ^ 64 = 2 ^ 32 * 2 ^ 32).
  exact (pair_multiply_shift_sized 32 m ltac:(lia)).
Qed.
