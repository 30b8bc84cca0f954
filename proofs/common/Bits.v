(** Xor on numbers of l bits, and subsets of a value's bits. *)
From Coq Require Import Btauto.
From Hashfam Require Export common.Fold.

(** Proves an identity of xors. *)
Ltac xor_identity := apply: Z.bits_inj => ?; rewrite ?Z.lxor_spec ?Z.bits_0; btauto.

Lemma bounded_bits l a : 0 <= l -> 0 <= a < 2 ^ l <-> forall i, l <= i -> Z.testbit a i = false.
Proof.
  move=> l0; split=> [/Z.mod_small <- i ?|H]; first by apply: Z.mod_pow2_bits_high.
  suff <-: a mod 2 ^ l = a by apply: Z.mod_pos_bound; lia.
  by apply: Z.bits_inj => i; rewrite Z.testbit_mod_pow2 //; case: Z.ltb_spec => // /H.
Qed.

Lemma lxor_bound l a b : 0 <= a < 2 ^ l -> 0 <= b < 2 ^ l -> 0 <= Z.lxor a b < 2 ^ l.
Proof.
  case: (Z.neg_nonneg_cases l) => [/(Z.pow_neg_r 2) ->|l0]; first lia.
  by rewrite !bounded_bits // => Ha Hb i ?; rewrite Z.lxor_spec Ha ?Hb.
Qed.

Lemma lxor_cancel a b k : Z.lxor a k = Z.lxor b k -> a = b.
Proof.
  by move/(f_equal (fun z => Z.lxor z k)); rewrite !Z.lxor_assoc Z.lxor_nilpotent !Z.lxor_0_r.
Qed.

Lemma lxor_preserves l k : 0 <= k < 2 ^ l -> preserves (below (2 ^ l)) (fun a => Z.lxor a k).
Proof.
  move=> small; apply: preserves_inj => [|a /in_below ?|a b _ _]; first exact: NoDup_below.
    exact/in_below/lxor_bound.
  exact: lxor_cancel.
Qed.

Lemma keep_bits_cons i places h :
  keep_bits (i :: places) h = Z.b2z (Z.testbit h i) + 2 * keep_bits places h.
Proof. by []. Qed.

Lemma keep_bits_bound places h : 0 <= keep_bits places h < 2 ^ size places.
Proof.
  elim: places => [|i l IH] //; rewrite keep_bits_cons size_cons Z.pow_succ_r;
    first exact: size_ge0.
  by case: Z.testbit; rewrite /Z.b2z; lia.
Qed.

Lemma keep_bits_preimages l places v :
  0 <= l -> NoDup places -> Forall (fun i => 0 <= i < l) places -> 0 <= v < 2 ^ size places ->
  2 ^ size places * preimages (keep_bits places) (2 ^ l) v = 2 ^ l.
Proof.
  move=> l0 nodup; elim: {places} nodup v => [|i places fresh _ IH] v.
    rewrite Z.pow_0_r => _ ?; have ->: v = 0 by lia.
    by rewrite /preimages count_true size_below; lia.
  case/Forall_cons_iff=> il inside; rewrite size_cons Z.pow_succ_r => [|small];
    first exact: size_ge0.
  rewrite -[RHS](IH (v / 2)) //; first by Z.div_mod_to_equations; lia.
  (* Flipping bit i swaps the two halves of the preimages of v / 2. *)
  have bit: 0 <= 2 ^ i < 2 ^ l by split; [|apply: Z.pow_lt_mono_r]; lia.
  have rest h : keep_bits places (Z.lxor h (2 ^ i)) = keep_bits places h.
    elim: (places) fresh => [|j t same] // /not_in_cons [? /same {}same].
    by rewrite !keep_bits_cons same Z.lxor_spec Z.pow2_bits_false // Bool.xorb_false_r.
  suff ->: preimages (keep_bits places) (2 ^ l) (v / 2)
           = preimages (keep_bits (i :: places)) (2 ^ l) v
             + preimages (keep_bits (i :: places)) (2 ^ l) v.
    by lia.
  rewrite /preimages -[X in _ + X](count_preserved _ _ _ (lxor_preserves l _ bit)) !count_sum
    -sum_add.
  apply: sum_ext => h _; rewrite !keep_bits_cons rest Z.lxor_spec Z.pow2_bits_true; first lia.
  by case: Z.testbit; cbn [xorb]; do 3 case: Z.eqb_spec; rewrite /Z.b2z; Z.div_mod_to_equations;
    lia.
Qed.

Lemma any_bits_proof {C K} (F : family C K) k c l places :
  0 <= k -> (0 <= c)%Q -> 0 <= l -> range F = 2 ^ l -> independent F k c ->
  NoDup places -> Forall (fun i => 0 <= i < l) places ->
  independent (folded F (keep_bits places) (2 ^ size places)) k c.
Proof.
  case: c => a b k0 a0 l0 r H nodup inside; have n0 := size_ge0 places.
  have {}a0: 0 <= a by move: a0; rewrite /Qle /=; lia.
  have r0: 0 < range F by lia. set m := 2 ^ size places; have m0: 0 < m by lia.
  have exact v : 0 <= v < m -> m * preimages (keep_bits places) (range F) v = range F.
    by rewrite r; apply: keep_bits_preimages.
  have up: m * ceil_div (range F) m = range F.
    have := exact 0 ltac:(lia); have := ceil_div_spec (range F) m m0.
    by move: (ceil_div _ _) (preimages _ _ _) => n n' ? ?; have ->: n = n' by nia.
  have even: even_fold (keep_bits places) (range F) m.
    split=> [h _|v /exact]; first exact: keep_bits_bound.
    by have := Z.mul_div_le (range F) m m0; nia.
  move/(independent_spread F k _ a (Zpos b) r0 eq_refl (Qmake_Qdiv a b)): H.
  move/(folded_spread F _ m r0 m0 even k a (Zpos b) a0 eq_refl); rewrite up => H.
  apply/independent_spread; last exact: H; [by []|lia|].
  by rewrite Qmake_Qdiv !inject_Z_mult; field; split=> // /(inject_Z_injective _ 0); lia.
Qed.
