(** From counts to guarantees, and what folding into a range does to them. *)
From Hashfam Require Export common.Counting.

Lemma Qdiv_le (a b c d : Z) : 0 < b -> 0 < d -> (a / b <= c / d)%Q <-> a * d <= c * b.
Proof. by case: b => // b; case: d => // d _ _; rewrite /Qle /=; lia. Qed.

Lemma Pr_le {A} (S : list A) E (c : Q) (a b n : Z) :
  S <> [] -> 0 < b -> 0 < n -> (c == a / b)%Q ->
  (Pr S E <= c / n)%Q <-> b * n * count S E <= a * size S.
Proof.
  move=> /size_gt0 S0 b0 n0 e.
  have e': (c / n == a / (b * n)%Z)%Q by rewrite e inject_Z_mult /Qdiv Qinv_mult_distr; ring.
  by rewrite /Pr e' Qdiv_le; lia.
Qed.

Section Counts.
  Context {C K : Type} (F : family C K).

  Definition hits (points : list (K * Z)) (f : C) :=
    forallb (fun '(x, v) => hash F f x =? v) points.

  Definition allowed k (points : list (K * Z)) :=
    size points <= k /\ NoDup (map fst points) /\ Forall (universe F) (map fst points).

  (** [independent F k (a / b)], in integers. *)
  Definition spread k a b :=
    proper F /\
    forall points, allowed k points ->
      b * range F ^ size points * count (draws F) (hits points) <= a * size (draws F).

  Lemma independent_spread k c (a b : Z) :
    0 < range F -> 0 < b -> (c == a / b)%Q -> independent F k c <-> spread k a b.
  Proof.
    move=> m0 b0 e.
    have pow0 (l : list (K * Z)) := Z.pow_pos_nonneg _ _ m0 (size_ge0 l).
    split=> - [ok H]; split=> // l.
    - by case=> ? [? ?]; apply/(Pr_le _ _ c a b _ (proj1 ok) b0 (pow0 l) e)/H.
    - by move=> ? ? ?; apply/(Pr_le _ _ c a b _ (proj1 ok) b0 (pow0 l) e)/H.
  Qed.

  Lemma universal_counts c (a b : Z) :
    0 < range F -> 0 < b -> (c == a / b)%Q -> proper F ->
    (forall x y, universe F x -> universe F y -> x <> y ->
       b * range F * count (draws F) (fun f => hash F f x =? hash F f y) <= a * size (draws F)) ->
    universal F c.
  Proof.
    by move=> m0 b0 e ok H; split=> // x y *; apply/(Pr_le _ _ c a b _ (proj1 ok) b0 m0 e)/H.
  Qed.

  Lemma hitsP points f : hits points f = true <-> forall x v, In (x, v) points -> hash F f x = v.
  Proof. by rewrite /hits forallb_forall; split=> H => [x v /H|[x v] /H]; lia. Qed.

  Lemma allowed_pair k x y u v :
    2 <= k -> universe F x -> universe F y -> x <> y -> allowed k [(x, u); (y, v)].
  Proof. by move=> *; repeat constructor => //=; intuition. Qed.
End Counts.

(** * Folds *)

Definition preimages (g : Z -> Z) r v := count (below r) (fun h => g h =? v).

Definition even_fold (g : Z -> Z) r m :=
  (forall h, 0 <= h < r -> 0 <= g h < m) /\
  forall v, 0 <= v < m -> r / m <= preimages g r v <= ceil_div r m.

Lemma ceil_div_spec r m : 0 < m -> r <= m * ceil_div r m < r + m.
Proof. by rewrite /ceil_div => ?; Z.div_mod_to_equations; lia. Qed.

(** The preimages of v are [first + step * i], for i from 0 to a bound near r / m. *)
Lemma preimages_progression g r m v first step :
  0 < r -> 0 < m -> 0 < step ->
  (forall i, 0 <= i < r / m -> 0 <= first + step * i < r /\ g (first + step * i) = v) ->
  (forall h, 0 <= h < r -> g h = v -> exists i, 0 <= i < ceil_div r m /\ h = first + step * i) ->
  r / m <= preimages g r v <= ceil_div r m.
Proof.
  move=> r0 m0 step0 low high; split.
  - rewrite -(size_below (r / m)) -1?count_true; first by apply: Z.div_pos; lia.
    apply: (count_inject (fun i => first + step * i)); [exact: NoDup_below| |nia].
    by move=> i /in_below /low ? _; rewrite filter_In in_below; lia.
  - rewrite -(size_below (ceil_div r m)); first by have := ceil_div_spec r m m0; nia.
    rewrite -(size_map (fun i => first + step * i)).
    apply: (count_inject (fun h => h)) => //; first exact: NoDup_below.
    move=> h /in_below /high H /Z.eqb_eq /H [i [/in_below ? ->]].
    exact: (in_map (fun i => first + step * i)).
Qed.

Lemma mod_even r m : 0 < r -> 0 < m -> even_fold (fun h => h mod m) r m.
Proof.
  move=> r0 m0; split=> [h _|v vm]; first exact: Z.mod_pos_bound.
  apply: (preimages_progression _ _ _ _ v m) => //.
  - move=> i ?; split; first by have := Z.mul_div_le r m m0; nia.
    by rewrite Z.mul_comm Z_mod_plus_full Z.mod_small.
  - move=> h ? <-; exists (h / m); have := ceil_div_spec r m m0.
    by move: (ceil_div r m) => n; Z.div_mod_to_equations; nia.
Qed.

Lemma div_eq_iff a r v : 0 < r -> a / r = v <-> r * v <= a < r * v + r.
Proof. by move=> ?; Z.div_mod_to_equations; nia. Qed.

Lemma scale_even r m : 0 < r -> 0 < m -> even_fold (fun h => h * m / r) r m.
Proof.
  move=> r0 m0; split=> [h ?|v vm].
    by split; [apply: Z.div_pos|apply: Z.div_lt_upper_bound]; nia.
  have := ceil_div_spec (r * v) m m0; move: (ceil_div _ m) => first spec.
  apply: (preimages_progression _ _ _ _ first 1) => //.
  - move=> i ?; rewrite div_eq_iff //; have ? := Z.mul_div_le r m m0.
    have ?: 0 <= m * i <= r - m by nia.
    have ?: 0 <= r * v <= r * m - r by nia.
    by split; [split; [|apply/(Z.mul_lt_mono_pos_l m)]|]; nia.
  - move=> h ? /(div_eq_iff _ _ _ r0) ?; exists (h - first); have ? := ceil_div_spec r m m0.
    split; last lia.
    suff: -1 < h - first < ceil_div r m by lia.
    by split; apply/(Z.mul_lt_mono_pos_l m); lia.
Qed.

Lemma even_fold_ext g g' r m : (forall h, g h = g' h) -> even_fold g r m -> even_fold g' r m.
Proof.
  move=> e [into even]; split=> [h|v /even]; first by rewrite -e; apply: into.
  by rewrite /preimages (count_ext _ _ (fun h => g' h =? v)) // => h _; rewrite e.
Qed.

Lemma preimages_le g r m v : 0 < r -> 0 < m -> even_fold g r m -> preimages g r v <= ceil_div r m.
Proof.
  move=> r0 m0 [into even]; have [/even [] //|out]: 0 <= v < m \/ ~ 0 <= v < m by lia.
  rewrite /preimages count_none => [h /in_below /into|]; first lia.
  by have := ceil_div_spec r m m0; nia.
Qed.

Lemma colliding_pairs g r m : 0 < r -> 0 < m -> even_fold g r m ->
  m * count (list_prod (below r) (below r)) (fun '(u, v) => g v =? g u)
  <= r ^ 2 + r mod m * (m - r mod m).
Proof.
  move=> r0 m0 [into even].
  have {}into h : In h (below r) -> 0 <= g h < m by move/in_below/into.
  rewrite count_prod (sum_by_value _ g m (preimages g r) into).
  have total := sum_by_value _ g m (fun _ => 1) into.
  rewrite sum_const size_below -?sum_mul in total; first lia.
  have := Z.div_mod r m; have := Z.mod_pos_bound r m m0; have := ceil_div_spec r m m0.
  move: (r / m) (r mod m) even => q s even ? ? ?; have ?: ceil_div r m <= q + 1 by nia.
  (* A number n that is q or q + 1 has n^2 = (2q + 1) n - q (q + 1). *)
  rewrite (sum_ext _ _ (fun v => (2 * q + 1) * preimages g r v + - q * (q + 1))).
    move=> v /in_below /even; rewrite -/(preimages g r v) => ?.
    by have [->|->]: preimages g r v = q \/ preimages g r v = q + 1; lia.
  rewrite sum_add sum_const -sum_mul size_below; first lia.
  have ->: sum (below m) (preimages g r) = r by rewrite -[r in RHS]Z.mul_1_r total Z.mul_1_l.
  have ->: r = m * q + s by lia.
  lia.
Qed.

Section Folding.
  Context {C K : Type} (F : family C K) (g : Z -> Z) (m : Z).
  Let r := range F.
  Hypotheses (r0 : 0 < r) (m0 : 0 < m) (even : even_fold g r m).

  Lemma folded_proper : proper F -> proper (folded F g m).
  Proof. by case=> some inside; split=> // f x *; apply/(proj1 even)/inside. Qed.

  (** The points before the fold that give the points after it. *)
  Let origins (points : list (K * Z)) :=
    each (map (fun '(x, v) => map (pair x) (filter (fun h => g h =? v) (below r))) points).

  Lemma origins_keys points l : In l (origins points) -> map fst l = map fst points.
  Proof.
    rewrite in_each; elim: points l => [|[x v] points IH] l H;
      inversion H as [|? ? ? ? head] => //=.
    by case/in_map_iff: head => h [<- _]; rewrite IH.
  Qed.

  Lemma origins_size points : size (origins points) <= ceil_div r m ^ size points.
  Proof.
    elim: points => [|[x v] l IH] //; rewrite /origins map_cons size_each size_map size_cons.
    rewrite Z.pow_succ_r; first exact: size_ge0.
    by apply: Z.mul_le_mono_nonneg => //; try exact: size_ge0; apply: preimages_le.
  Qed.

  Lemma origins_cover f points :
    proper F -> In f (draws F) -> Forall (universe F) (map fst points) ->
    hits (folded F g m) points f = true -> exists l, In l (origins points) /\ hits F l f = true.
  Proof.
    move=> [_ inside] drawn; elim: points => [|[x v] points IH]; first by exists [] => /=; auto.
    move=> /Forall_cons_iff [Ux /IH {}IH] /andb_prop [e /IH [l [/in_each ? ?]]].
    exists ((x, hash F f x) :: l); split; last by rewrite /= Z.eqb_refl.
    apply/in_each; constructor=> //; apply/in_map/filter_In; split=> //.
    exact/in_below/inside.
  Qed.

  Lemma folded_spread k a b : 0 <= a -> 0 < b ->
    spread F k a b -> spread (folded F g m) k (a * (m * ceil_div r m) ^ k) (b * r ^ k).
  Proof.
    move=> a0 b0 [ok H]; split=> [|points [few [distinct inside]]]; first exact: folded_proper.
    have j0 := size_ge0 points; have N0 := size_ge0 (draws F); have [up _] := ceil_div_spec r m m0.
    have: b * r ^ size points * count (draws F) (hits (folded F g m) points)
          <= ceil_div r m ^ size points * (a * size (draws F)).
      apply: Z.le_trans (Z.mul_le_mono_nonneg_r _ _ _ _ (origins_size points)); last lia.
      apply: (count_cover _ _ _ (hits F)); [lia|by move=> f *; apply: origins_cover|].
      move=> l /origins_keys e; have j: size l = size points by rewrite -(size_map fst) e size_map.
      by rewrite -j; apply: H; rewrite /allowed e j.
    cbn [folded range draws];
      move: (count _ _) (size points) (size (draws F)) few j0 N0 => n j N ? ? ?.
    have [d [? ->]]: exists d, 0 <= d /\ k = j + d by exists (k - j); lia.
    rewrite !Z.pow_add_r ?(Z.pow_mul_l _ _ j); try lia.
    have: r ^ d <= (m * ceil_div r m) ^ d by apply: Z.pow_le_mono_l; lia.
    have: 0 <= r ^ d * m ^ j by lia.
    have: 0 <= m ^ j * (ceil_div r m ^ j * (a * N)).
      by repeat apply: Z.mul_nonneg_nonneg => //; apply: Z.pow_nonneg; nia.
    move=> p1 p2 /(Z.mul_le_mono_nonneg_l _ _ _ p1) ? /(Z.mul_le_mono_nonneg_l _ _ _ p2).
    lia.
  Qed.

  Lemma folded_independent k :
    0 <= k -> spread F k 1 1 -> independent (folded F g m) k (independence_skew r m k).
  Proof.
    move=> k0 /folded_spread H; apply/independent_spread; last exact: H; [by []|lia|].
    by rewrite !Z.mul_1_l.
  Qed.

  Lemma folded_universal k :
    2 <= k -> spread F k 1 1 -> universal (folded F g m) (collision_skew r m).
  Proof.
    move=> k2 [ok H].
    apply: (universal_counts _ _ (r ^ 2 + r mod m * (m - r mod m)) (r ^ 2)) => //.
    - lia.
    - rewrite /collision_skew inject_Z_plus; field.
      by move/(inject_Z_injective _ 0); lia.
    - exact: folded_proper.
    - move=> x y Ux Uy xy; cbn [folded range draws hash].
      have := colliding_pairs g r m r0 m0 even; rewrite {1}/count; set T := filter _ _.
      move/(Z.mul_le_mono_nonneg_r _ _ _ (size_ge0 (draws F))); apply: Z.le_trans.
      rewrite (Z.mul_comm _ m) -!(Z.mul_assoc m); apply: Z.mul_le_mono_nonneg_l; first lia.
      apply: (count_cover _ _ _ (fun '(u, v) => hits F [(x, u); (y, v)])); first lia.
      + move=> f drawn e; exists (hash F f x, hash F f y); split; last by rewrite /= !Z.eqb_refl.
        apply/filter_In; split; last lia.
        by apply: in_prod; apply/in_below; apply: (proj2 ok).
      + move=> [u v] _; have := H _ (allowed_pair F k x y u v k2 Ux Uy xy).
        by rewrite !Z.mul_1_l.
  Qed.

  Lemma folded_claims k : 0 <= k -> spread F k 1 1 -> folded_from (folded F g m) r k.
  Proof. by split=> [|?]; [apply: folded_independent|apply: (folded_universal k)]. Qed.
End Folding.

Lemma skews_exact r m k : 0 < r -> 0 < m -> 0 <= k -> (m | r) ->
  (independence_skew r m k == 1 /\ collision_skew r m == 1)%Q.
Proof.
  move=> r0 m0 k0 [q e]; rewrite /independence_skew /collision_skew; split.
  - have ->: m * ceil_div r m = r.
      by have ? := ceil_div_spec r m m0; have ->: ceil_div r m = q; nia.
    by field; move/(inject_Z_injective _ 0); lia.
  - by rewrite {1}e Z_mod_mult Z.mul_0_l /Qdiv; ring.
Qed.
