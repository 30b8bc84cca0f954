(** Each step of the mixer is a bijection of the words. *)
From Hashfam Require Import string.Spread.

Definition permutes (f : Z -> Z) : Prop :=
  (forall x, 0 <= x < 2 ^ 64 -> 0 <= f x < 2 ^ 64) /\
  (forall x y, 0 <= x < 2 ^ 64 -> 0 <= y < 2 ^ 64 -> f x = f y -> x = y).

Lemma permutes_after f g : permutes f -> permutes g -> permutes (fun x => g (f x)).
Proof. by move=> [F Fi] [G Gi]; split; auto. Qed.

(** The xor of two words with one image equals its own shift, and so is 0. *)
Lemma xor_shift_permutes n : 0 < n -> permutes (fun d => Z.lxor d (Z.shiftr d n)).
Proof.
  move=> N; have P : 1 < 2 ^ n by apply/Z.pow_gt_1.
  have shrinks d : 0 <= d -> 0 <= Z.shiftr d n /\ 2 * Z.shiftr d n <= d.
    by move=> D; rewrite Z.shiftr_div_pow2;
      [lia | move: (2 ^ n) P => m M; Z.div_mod_to_equations; nia].
  split=> [x X|x y X Y E]; first by apply: Bits.lxor_bound => //; have := shrinks x; lia.
  apply: Z.lxor_eq; have := shrinks (Z.lxor x y); have := Bits.lxor_bound 64 x y X Y.
  suff -> : Z.shiftr (Z.lxor x y) n = Z.lxor x y by lia.
  apply/Z.bits_inj => i; move: E => /(f_equal (fun z => Z.testbit z i)).
  by rewrite Z.shiftr_lxor !Z.lxor_spec; do 4!case: (Z.testbit _ i).
Qed.

Lemma times_odd_permutes a : a mod 2 = 1 -> permutes (fun d => (d * a) mod 2 ^ 64).
Proof.
  move=> Odd; split=> [x _|x y X Y /congruent [] // k K]; first exact: Z.mod_pos_bound.
  have [t [u U]] := odd_divides 64 (a / 2) 1 ltac:(lia).
  rewrite (_ : 2 * (a / 2) + 1 = a) in U; first arith.
  have /divide_small : (2 ^ 64 | x - y); last lia.
  exists (t * k - (x - y) * u).
  by have := f_equal (Z.mul t) K; have := f_equal (Z.mul (x - y)) U; lia.
Qed.

Lemma mixer_permutes : permutes mixer.
Proof.
  have round n a N A := permutes_after _ _ (xor_shift_permutes n N) (times_odd_permutes a A).
  exact (permutes_after _ _ (permutes_after _ _ (round 30 0xbf58476d1ce4e5b9 eq_refl eq_refl)
                                                (round 27 0x94d049bb133111eb eq_refl eq_refl))
                            (xor_shift_permutes 31 eq_refl)).
Qed.

Lemma in_words x : In x words -> 0 <= x < 2 ^ 64.
Proof. exact (proj1 (in_below _ x)). Qed.

Lemma mean_permutes f F : permutes f -> mean words (fun u => F (f u)) == mean words F.
Proof.
  move=> [Into Inj]; apply: mean_bijection; [exact: NoDup_below | reflexivity | |].
    by move=> x X; exact (proj2 (in_below _ _) (Into x (in_words x X))).
  by move=> x y X Y; exact (Inj x y (in_words x X) (in_words y Y)).
Qed.

Lemma permutes_onto f y : permutes f -> 0 <= y < 2 ^ 64 -> exists! x, 0 <= x < 2 ^ 64 /\ f x = y.
Proof.
  rewrite /permutes; move: (2 ^ 64) => n [Into Inj] /in_below Y.
  have /in_map_iff [x [E /in_below X]] : In y (map f (below n)).
    apply: NoDup_length_incl Y; rewrite ?map_length //.
      by apply: NoDup_map_in (NoDup_below _) _ => a b /in_below A /in_below B; apply: Inj.
    by move=> z /in_map_iff [a [<- /in_below /Into /in_below]].
  by exists x; split=> // x' [X' E']; apply: Inj; congruence.
Qed.
