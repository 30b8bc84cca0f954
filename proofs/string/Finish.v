(** Lemma 1, for a multiply-shift over any number of words. *)
From Hashfam Require Export string.Spread.

Lemma top_bound x : 0 <= top x < 2 ^ 64.
Proof. rewrite /top; arith. Qed.

Lemma top_congruent x y : (2 ^ 128 | x - y) -> top x = top y.
Proof. by rewrite /top => /congruent ->. Qed.

Lemma top_add x j : top (x + 2 ^ 64 * j) = (j + top x) mod 2 ^ 64.
Proof.
  have E y : top y = (y / 2 ^ 64) mod 2 ^ 64 by rewrite /top; arith.
  by rewrite !E Zplus_mod_idemp_r Z.mul_comm Z.div_add // Z.add_comm.
Qed.

(** The top word of D plus any constant is uniform. *)
Definition top_uniform {A} (l : list A) (D : A -> Z) : Prop :=
  forall c F, mean l (fun a => F (top (D a + c))) == mean words F.

(** Adding t to the coefficient adds 1 to the top word, and changes no probability. *)
Lemma top_uniform_step n d t D : 0 < n -> (2 ^ 128 | n * d) -> (2 ^ 128 | t * d - 2 ^ 64) ->
  (forall a, D a = a * d + D 0) -> top_uniform (below n) D.
Proof.
  move=> N [u U] [v V] Linear c F.
  transitivity (mean words (fun j => mean (below n) (fun a => F ((j + top (D a + c)) mod 2 ^ 64)))).
    symmetry; apply: mean_exactly => j _.
    rewrite -(mean_shift n (t * j) (fun a => F (top (D a + c)))) //; apply: mean_eq => a _.
    rewrite -top_add (top_congruent _ (D ((a + t * j) mod n) + c)) //.
    rewrite (Linear a) (Linear (_ mod _)) Z.mod_eq; first lia.
    exists ((a + t * j) / n * u - j * v); move: (_ / n) => k.
    by have := f_equal (Z.mul k) U; have := f_equal (Z.mul j) V; lia.
  by rewrite mean_swap; apply: mean_exactly => a _; apply: mean_shift.
Qed.

Lemma top_uniform_wide d D : 0 < Z.abs d < 2 ^ 65 -> (forall a, D a = a * d + D 0) ->
  top_uniform double_words D.
Proof.
  move=> /(divides_power 64 128) [] // t T.
  by apply: (top_uniform_step _ d t) => //; exists d; lia.
Qed.

Lemma top_uniform_word d D : Z.abs d = 2 ^ 64 -> (forall a, D a = a * d + D 0) ->
  top_uniform words D.
Proof.
  move=> Size; apply: (top_uniform_step _ d (Z.sgn d)) => //; first by exists (Z.sgn d); lia.
  by exists 0; lia.
Qed.

Lemma top_uniform_first {A B} (l : list A) (m : list B) {N : nonempty m} D :
  (forall b, top_uniform l (fun a => D (a, b))) -> top_uniform (l ** m) D.
Proof. by move=> H c F; rewrite mean_prod mean_swap; apply: mean_exactly => b _; apply: H. Qed.

Lemma top_uniform_second {A B} (l : list A) (m : list B) {N : nonempty l} D :
  (forall a, top_uniform m (fun b => D (a, b))) -> top_uniform (l ** m) D.
Proof. by move=> H c F; rewrite mean_prod; apply: mean_exactly => a _; apply: H. Qed.

Lemma top_uniform_redraw n (l : list Z) {N : nonempty l} i D : 0 <= i < Z.of_nat n ->
  (forall v, top_uniform l (fun z => D (set v i z))) -> top_uniform (several n l) D.
Proof.
  by move=> I H c F; rewrite (mean_redraw n l i) //; apply: mean_exactly => v _; apply: H.
Qed.

Lemma offset_uniform x F : mean double_words (fun b => F (top (b + x))) == mean words F.
Proof. by apply: (top_uniform_wide 1 (fun b => b)); lia. Qed.

(** b makes the first sum uniform, and then the difference makes the second's top word so. *)
Lemma offset_pair {A} (l : list A) X Y (F : Z -> Z -> Q) : top_uniform l (fun a => Y a - X a) ->
  mean l (fun a => mean double_words (fun b => F (top (b + X a)) (top (b + Y a)))) ==
  mean words (fun u => mean words (F u)).
Proof.
  move=> U; apply: Qeq_trans (offset_uniform 0 (fun u => mean words (F u))).
  transitivity (mean l
    (fun a => mean double_words (fun s => F (top (s + 0)) (top (Y a - X a + s))))).
    apply: mean_eq => a _; symmetry; rewrite -(mean_shift _ (X a)) //; apply: mean_eq => b _.
    rewrite (top_congruent (_ + 0) (b + X a));
      last rewrite (top_congruent (_ - _ + _) (b + Y a)) //;
      by exists (- ((b + X a) / 2 ^ 128)); arith.
  by rewrite mean_swap; apply: mean_eq => s _; apply: U.
Qed.

Definition compressed (xi : Z * Z) : Prop := 0 <= fst xi < 2 ^ 128 /\ 0 <= snd xi < 34.

Local Definition linear (a : Z * Z * list Z) (x i : Z) : Z :=
  fst (fst a) * (x mod 2 ^ 64) + snd (fst a) * (x / 2 ^ 64) + 2 ^ 64 * (snd a).[i].

Lemma mean_finish (F : Z -> Z -> Q) x i x' i' :
  mean finish_draws (fun f => F (finish f (x, i)) (finish f (x', i'))) ==
  mean (double_words ** double_words ** several 34 words)
    (fun a => mean double_words (fun b => F (top (b + linear a x i)) (top (b + linear a x' i')))).
Proof.
  rewrite 2!mean_prod (mean_prod _ (several _ _)); apply: mean_eq => -[a0 a1] _.
  rewrite mean_swap; apply: mean_eq => c _; apply: mean_eq => b _.
  by rewrite /linear /=; apply: eq_subrelation; congr (F (top _) (top _)); lia.
Qed.

Lemma finish_uniform xi F : mean finish_draws (fun f => F (finish f xi)) == mean words F.
Proof.
  case: xi => x i; rewrite (mean_finish (fun u _ => F u) x i x i).
  by apply: mean_exactly => a _; apply: offset_uniform.
Qed.

Lemma finish_pair xi xi' (event : Z -> Z -> bool) : compressed xi -> compressed xi' -> xi <> xi' ->
  Pr finish_draws (fun f => event (finish f xi) (finish f xi')) ==
  Pr (words ** words) (fun '(u, v) => event u v).
Proof.
  case: xi xi' => x i [x' i'] [/= X I] [/= X' I'] Ne.
  rewrite !Pr_mean (mean_finish (fun u v => indicator (event u v))) (mean_prod words).
  apply: (offset_pair _ _ _ (fun u v => indicator (event u v))); rewrite /linear.
  case: (Z.eq_dec i i') => [E|Class]; last first.
    apply: top_uniform_second => a; apply: (top_uniform_redraw _ _ i') => [|c]; first lia.
    by apply: (top_uniform_word (2 ^ 64)) => //= z; rewrite !set_same !set_other; lia.
  have {}Ne : x <> x' by congruence.
  apply: top_uniform_first => c; case: (Z.eq_dec (x / 2 ^ 64) (x' / 2 ^ 64)) => High.
    apply: top_uniform_first => a1.
    by apply: (top_uniform_wide (x' mod 2 ^ 64 - x mod 2 ^ 64)) => [|a /=]; [arith | lia].
  apply: top_uniform_second => a0.
  by apply: (top_uniform_wide (x' / 2 ^ 64 - x / 2 ^ 64)) => [|a /=]; [arith | lia].
Qed.
