(** What follows for two words that are nearly independent. *)
From Hashfam Require common.Fold.
From Hashfam Require Export string.Mixer string.Spread.

Definition uniform_word {A} (l : list A) (X : A -> Z) : Prop :=
  forall F, mean l (fun f => F (X f)) == mean words F.

Lemma Pr_count {A} (l : list A) P : Pr l P = (count l P / size l)%Q.
Proof. by with_strategy transparent [Pr] reflexivity. Qed.

Lemma Pr_both {A B} (l : list A) (m : list B) P R :
  Pr (l ** m) (fun '(a, b) => P a && R b) == Pr l P * Pr m R.
Proof.
  rewrite Pr_prod (Pr_mean l) -mean_scale; apply: mean_eq => a _.
  by case: (P a) => /=; [rewrite Qmult_1_l; reflexivity | rewrite Pr_never //; lra].
Qed.

Lemma Pr_value n y : 0 <= y < n -> Pr (below n) (fun u => u =? y) == 1 / n.
Proof.
  move=> Y; apply: Qle_antisym; first by apply: Pr_unique; lia.
  rewrite Pr_count size_below; first lia.
  apply/(Fold.Qdiv_le 1); try lia.
  by have := count_witness (below n) (fun u => u =? y) y; rewrite in_below; nia.
Qed.

Lemma Pr_values n u v : 0 <= n ->
  (Pr (below n ** below n) (fun '(a, b) => (a =? u) && ((b =? v) && true))%Z <= 1 / n * (1 / n))%Q.
Proof.
  move=> N; pose P := fun a => a =? u; pose R := fun b => (b =? v) && true.
  have : (Pr (below n) P <= 1 / n /\ Pr (below n) R <= 1 / n)%Q.
    by split; apply: Pr_unique; rewrite /P /R; lia.
  rewrite (Pr_both _ _ P R); move: (Pr_nonnegative (below n) P) (Pr_nonnegative (below n) R).
  by move: (1 / n)%Q => c; nra.
Qed.

Lemma Pr_scaled r m y : 0 < r -> 0 < m ->
  (Pr (below r) (fun u => (u * m / r =? y)%Z) <= ceil_div r m / r)%Q.
Proof.
  move=> R M; apply: Pr_few; first lia.
  exact: Fold.preimages_le (Fold.scale_even r m R M).
Qed.

Lemma Pr_scaled_pair r m y z : 0 < r -> 0 < m ->
  (Pr (below r ** below r) (fun '(u, v) => (u * m / r =? y) && (v * m / r =? z))%Z
   <= independence_skew r m 2 / (m ^ 2)%Z)%Q.
Proof.
  move=> R M; rewrite (Pr_both _ _ (fun u => u * m / r =? y) (fun u => u * m / r =? z)).
  have -> : (independence_skew r m 2 / (m ^ 2)%Z == ceil_div r m / r * (ceil_div r m / r))%Q.
    rewrite /independence_skew !Z.pow_2_r !inject_Z_mult; field.
    by split=> /(inject_Z_injective _ 0); lia.
  move: (Pr_scaled r m y R M) (Pr_scaled r m z R M).
  move: (Pr_nonnegative (below r) (fun u => u * m / r =? y)).
  by move: (Pr_nonnegative (below r) (fun u => u * m / r =? z)); nra.
Qed.

Lemma Pr_scaled_equal r m : 0 < r -> 0 < m ->
  (Pr (below r ** below r) (fun '(u, v) => (u * m / r =? v * m / r)%Z) <= collision_skew r m / m)%Q.
Proof.
  move=> R M; have := Fold.colliding_pairs _ r m R M (Fold.scale_even r m R M).
  rewrite (count_ext _ _ (fun '(u, v) => u * m / r =? v * m / r)); first by move=> [u v]; lia.
  have -> : (collision_skew r m / m == (r ^ 2 + r mod m * (m - r mod m))%Z / (r ^ 2 * m)%Z)%Q.
    rewrite /collision_skew inject_Z_plus (inject_Z_mult _ m); field.
    by split=> /(inject_Z_injective _ 0); lia.
  by rewrite Pr_count size_prod size_below ?Fold.Qdiv_le; nia.
Qed.

(** Flipping a bit exchanges the words that agree there with those that do not. *)
Lemma Pr_bits u bits : NoDup bits -> Forall (fun i => 0 <= i < 64) bits ->
  Pr words (fun v => forallb (fun i => Bool.eqb (Z.testbit u i) (Z.testbit v i)) bits) ==
  1 / (2 ^ size bits)%Z.
Proof.
  elim=> [_|i l Fresh _ IH /Forall_cons_iff [I /IH {}IH]].
    by rewrite Pr_mean; apply: mean_exactly => v _; reflexivity.
  have Flip : permutes (fun v => Z.lxor v (2 ^ i)).
    split=> [x X|x y _ _]; last exact: Bits.lxor_cancel.
    by apply: Bits.lxor_bound => //; have := Z.pow_lt_mono_r 2 i 64; lia.
  rewrite size_cons Z.pow_succ_r; first exact: size_ge0.
  rewrite inject_Z_mult /Qdiv Qinv_mult_distr; move: IH; rewrite /Qdiv.
  set P := fun v => forallb _ l; set R := fun v => forallb _ (i :: l).
  suff : (Pr words P == Pr words R + Pr words R)%Q.
    by change (/ 2%Z)%Q with (1 # 2); move: (Pr words P) (Pr words R) => a b; lra.
  rewrite (Pr_mean _ P)
    (Pr_mean _ R) -{2}(mean_permutes _ (fun v => indicator (R v)) Flip) -mean_add.
  apply: mean_eq => v _; have bit j :
    Z.testbit (Z.lxor v (2 ^ i)) j = xorb (Z.testbit v j) (i =? j).
    by rewrite Z.lxor_spec Z.pow2_bits_eqb //; lia.
  have Same : P (Z.lxor v (2 ^ i)) = P v.
    rewrite /P; elim: (l) Fresh => [|j m IH] //= Fresh; rewrite bit IH; first tauto.
    by case: Z.eqb_spec; [intuition congruence | rewrite Bool.xorb_false_r].
  rewrite /R /= -!/(P _) Same bit Z.eqb_refl.
  by case: (P v); do 2!case: (Z.testbit _ i).
Qed.

Lemma uniform_permuted {A} (l : list A) X g :
  permutes g -> uniform_word l X -> uniform_word l (fun f => g (X f)).
Proof. by move=> G U F; rewrite (U (fun u => F (g u))); apply: mean_permutes. Qed.

Lemma uniform_value {A} (l : list A) X y : uniform_word l X -> 0 <= y < 2 ^ 64 ->
  Pr l (fun f => X f =? y) == 1 / (2 ^ 64)%Z.
Proof.
  move=> U Y; rewrite Pr_mean (U (fun u => indicator (u =? y))) -Pr_mean; exact: Pr_value.
Qed.

Section Nearly.
  Context {A : Type} (l : list A) (X Y : A -> Z) (e : Q) (Near : nearly_independent l X Y e).

  Lemma nearly_at_most (event : Z -> Z -> bool) b :
    (Pr (words ** words) (fun '(u, v) => event u v) <= b ->
     Pr l (fun f => event (X f) (Y f)) <= b + e)%Q.
  Proof. by move=> B; apply: Qle_trans (Near event) _; apply/Qplus_le_l; exact B. Qed.

  Lemma nearly_permuted g :
    permutes g -> nearly_independent l (fun f => g (X f)) (fun f => g (Y f)) e.
  Proof.
    move=> G event; apply: (nearly_at_most (fun u v => event (g u) (g v))); apply/Qle_lteq; right.
    rewrite !Pr_mean !mean_prod.
    apply: Qeq_trans (mean_permutes g (fun u => mean words (fun v => indicator (event u v))) G).
    by apply: mean_eq => u _; apply: (mean_permutes g (fun v => indicator (event (g u) v)) G).
  Qed.

  Lemma nearly_values m y z : 0 < m ->
    (Pr l (fun f => (scale (X f) m =? y) && (scale (Y f) m =? z))
     <= independence_skew (2 ^ 64) m 2 / (m ^ 2)%Z + e)%Q.
  Proof.
    move=> M; apply: (nearly_at_most (fun u v => (scale u m =? y) && (scale v m =? z))).
    exact (Pr_scaled_pair (2 ^ 64) m y z eq_refl M).
  Qed.

  Lemma nearly_collision m : 0 < m ->
    (Pr l (fun f => scale (X f) m =? scale (Y f) m) <= collision_skew (2 ^ 64) m / m + e)%Q.
  Proof.
    move=> M; apply: (nearly_at_most (fun u v => scale u m =? scale v m)).
    exact (Pr_scaled_equal (2 ^ 64) m eq_refl M).
  Qed.

  Lemma nearly_keys U : 0 < U ->
    (Pr l (fun f => scale (X f) U =? scale (Y f) U) <= e + ceil_div (2 ^ 64) U / (2 ^ 64)%Z)%Q.
  Proof.
    move=> M; rewrite Qplus_comm; apply: (nearly_at_most (fun u v => scale u U =? scale v U)).
    by refine (Pr_first _ _ _ _ _) => v; exact (Pr_scaled (2 ^ 64) U _ eq_refl M).
  Qed.

  Lemma nearly_bits bits : NoDup bits -> Forall (fun i => 0 <= i < 64) bits ->
    (Pr l (fun f => forallb (fun i => Bool.eqb (Z.testbit (X f) i) (Z.testbit (Y f) i)) bits)
     <= 1 / (2 ^ size bits)%Z + e)%Q.
  Proof.
    move=> N B.
    apply: (nearly_at_most
      (fun u v => forallb (fun i => Bool.eqb (Z.testbit u i) (Z.testbit v i)) bits)).
    by refine (Pr_second _ _ _ _ _) => u; apply/Qle_lteq; right; exact (Pr_bits u bits N B).
  Qed.
End Nearly.

(** The union bound over the pairs of a list of keys. *)
Lemma Pr_repeats {A K} (l : list A) (key : A -> K -> Z) (valid : K -> Prop) d keys :
  (forall s t, valid s -> valid t -> s <> t -> Pr l (fun f => key f s =? key f t) <= d)%Q ->
  NoDup keys -> Forall valid keys ->
  (Pr l (fun f => repeats (map (key f) keys)) <= d * (size keys * (size keys - 1) / 2))%Q.
Proof.
  move=> Pair; elim=> [_|s r Fresh _ IH /Forall_cons_iff [S R]].
    by rewrite Pr_never //; change (inject_Z (size [])) with 0%Q; rewrite /Qdiv; lra.
  have First : (Pr l (fun f => existsb (Z.eqb (key f s)) (map (key f) r)) <= d * size r)%Q.
    elim: R Fresh => [_|t m T _ {}IH Fresh].
      by rewrite Pr_never //; change (inject_Z (size [])) with 0%Q; lra.
    rewrite size_cons_Q Qmult_plus_distr_r Qmult_1_r; move: Fresh => /not_in_cons [Ne /IH Rest].
    by apply: Pr_or (Pair s t S T Ne) Rest => f /Bool.orb_prop.
  apply: Qle_trans; first by apply: Pr_or First (IH R) => f /Bool.orb_prop.
  by rewrite size_cons_Q /Qdiv; change (/ 2)%Q with (1 # 2); lra.
Qed.

(** With e = 0 these are the library's usual claims. *)
Lemma exactly_independent {C K} (l : list C) {N : nonempty l} (U : K -> Prop) h m : 0 < m ->
  (forall f x, 0 <= h f x < 2 ^ 64) -> (forall x, uniform_word l (fun f => h f x)) ->
  (forall x y, U x -> U y -> x <> y -> nearly_independent l (fun f => h f x) (fun f => h f y) 0) ->
  let F := {| draws := l; universe := U; range := m; hash f x := scale (h f x) m |} in
  independent F 2 (independence_skew (2 ^ 64) m 2) /\ universal F (collision_skew (2 ^ 64) m).
Proof.
  move=> M Word One Two; pose G := {| draws := l; universe := U; range := 2 ^ 64; hash := h |}.
  suff /(Fold.independent_spread G 2 1 1 1 eq_refl eq_refl eq_refl) Exact : independent G 2 1.
    have [I V] := Fold.folded_claims G _ m eq_refl M (Fold.scale_even (2 ^ 64) m eq_refl M) 2
                    ltac:(lia) Exact.
    exact (conj I (V (Z.le_refl 2))).
  have value y : (Pr words (fun u => u =? y) <= 1 / (2 ^ 64)%Z)%Q by apply: Pr_unique; lia.
  split; first by split=> [|f x _ _]; [apply/size_gt0 | apply: Word].
  move=> [|[x u] [|[y v] [|? ?]]] Size; last by move: Size; rewrite /size /=; lia.
  - by move=> _ _; rewrite Pr_mean; apply: mean_at_most.
  - move=> _ _; apply: Qle_trans (value u); rewrite !Pr_mean -(One x).
    by apply: mean_le => f _ /=; rewrite Bool.andb_true_r; lra.
  - move=> /NoDup_cons_iff [/not_in_cons [Ne _] _] /Forall_cons_iff [X /Forall_cons_iff [Y _]].
    have Both := Pr_values (2 ^ 64) u v ltac:(lia).
    by refine (Qle_trans _ _ _ (nearly_at_most _ _ _ _ (Two x y X Y Ne) _ _ Both) _);
      apply/Qle_bool_imp_le; vm_compute.
Qed.
