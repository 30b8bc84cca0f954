(** "Fix all of the key but one word": [set v i z] is v with z in place i. *)
From Hashfam Require common.Bits.
From Hashfam Require Export string.Mean.

Fixpoint set_nth (v : list Z) (i : nat) (z : Z) : list Z :=
  if i is S i then hd 0 v :: set_nth (tl v) i z else z :: tl v.
Definition set (v : list Z) (i z : Z) : list Z := set_nth v (Z.to_nat i) z.

Lemma set_same v i z : (set v i z).[i] = z.
Proof. by rewrite /set; elim: (Z.to_nat i) v => [|n IH] v /=. Qed.

Lemma set_other v i z j : 0 <= i -> 0 <= j -> j <> i -> (set v i z).[j] = v.[j].
Proof.
  move=> I J Ne; have : Z.to_nat j <> Z.to_nat i by lia.
  rewrite /set; elim: (Z.to_nat i) (Z.to_nat j) v => [|n IH] [|m] [|a v] //= E.
  - by case: (m).
  - by rewrite IH; [lia | case: (m)].
  - by rewrite IH; first lia.
Qed.

(** Drawing one place again changes no mean. *)
Lemma mean_redraw n (l : list Z) {N : nonempty l} i f : 0 <= i < Z.of_nat n ->
  mean (several n l) f == mean (several n l) (fun v => mean l (fun z => f (set v i z))).
Proof.
  move=> I; have : (Z.to_nat i < n)%nat by lia.
  rewrite /set /several; elim: n (Z.to_nat i) f {I} => [|n IH] [|j] f J; try lia.
    by cbn [repeat]; rewrite !mean_each /= mean_const mean_swap.
  by cbn [repeat]; rewrite !mean_each; apply: mean_eq => a _; apply: (IH j); lia.
Qed.

Lemma Pr_redraw n (l : list Z) {N : nonempty l} i P e : 0 <= i < Z.of_nat n ->
  (forall v, Pr l (fun z => P (set v i z)) <= e)%Q -> (Pr (several n l) P <= e)%Q.
Proof.
  move=> I H; rewrite Pr_mean (mean_redraw n l i) //.
  by apply: mean_at_most => v _; rewrite -Pr_mean; apply: H.
Qed.

(** The same within an event R on which place i has no bearing. *)
Lemma Pr_redraw_within n (l : list Z) {N : nonempty l} i R P a e : 0 <= i < Z.of_nat n ->
  (forall v z, P (set v i z) = true -> R v = true) -> (Pr (several n l) R <= a)%Q ->
  (forall v, Pr l (fun z => P (set v i z)) <= e)%Q -> (Pr (several n l) P <= a * e)%Q.
Proof.
  move=> I Within Ra H; have E : (0 <= e)%Q by apply: Qle_trans (H []); apply: Pr_nonnegative.
  apply: Qle_trans (Qmult_le_compat_r _ _ _ Ra E).
  rewrite !Pr_mean (mean_redraw n l i) // -mean_scale; apply: mean_le => v _; rewrite -Pr_mean.
  case: (R v) (Within v) => [_|Never] /=; first by rewrite Qmult_1_l; apply: H.
  by rewrite Pr_never; [move=> z /Never | lra].
Qed.

(** * Sums and parities that differ in one term *)

Lemma fold_one (op diff : Z -> Z -> Z) n j f g :
  (forall a b c, diff (op c a) (op c b) = diff a b) -> (forall a b, op a b = op b a) ->
  0 <= j < n -> (forall i, 0 <= i < n -> i <> j -> f i = g i) ->
  diff (fold_right op 0 (map f (below n))) (fold_right op 0 (map g (below n))) = diff (f j) (g j).
Proof.
  move=> Cancel Comm /in_below; setoid_rewrite <- in_below.
  elim: (NoDup_below n) => [|a l Fresh _ IH] //= [A|J] Same.
    rewrite (map_ext_in f g); first by move=> i I; apply: Same; [right | congruence].
    by rewrite A (Comm (f j)) (Comm (g j)).
  by rewrite Same ?Cancel ?IH //; auto; congruence.
Qed.

Lemma sum_one n j f g : 0 <= j < n -> (forall i, 0 <= i < n -> i <> j -> f i = g i) ->
  sum_below n f - sum_below n g = f j - g j.
Proof. by apply: fold_one; lia. Qed.

Lemma parity_one n j f g : 0 <= j < n -> (forall i, 0 <= i < n -> i <> j -> f i = g i) ->
  Z.lxor (parity n f) (parity n g) = Z.lxor (f j) (g j).
Proof.
  apply: fold_one => [a b c|]; last exact: Z.lxor_comm.
  by rewrite (Z.lxor_comm c a) Z.lxor_assoc -(Z.lxor_assoc c) Z.lxor_nilpotent.
Qed.

Lemma sum_below_ext n f g : (forall i, 0 <= i < n -> f i = g i) -> sum_below n f = sum_below n g.
Proof. by move=> H; rewrite /sum_below (map_ext_in f g) // => i /in_below /H. Qed.

Lemma sum_below_sub n f g : sum_below n (fun j => f j - g j) = sum_below n f - sum_below n g.
Proof. by rewrite /sum_below; elim: (below n) => [|j l] /=; lia. Qed.

Lemma same_or_differ n (f g : Z -> Z) :
  (forall i, 0 <= i < n -> f i = g i) \/ exists2 i, 0 <= i < n & f i <> g i.
Proof.
  case: (Forall_Exists_dec _ (fun i => Z.eq_dec (f i) (g i)) (below n)).
    by move=> /Forall_forall H; left=> i /in_below /H.
  by move=> /Exists_exists [i [/in_below I D]]; right; exists i.
Qed.

(** One changed term would change the parity. *)
Lemma second_difference n j f g : 0 <= j < n -> f j <> g j -> parity n f = parity n g ->
  exists2 i, 0 <= i < n /\ i <> j & f i <> g i.
Proof.
  move=> J D E; case: (same_or_differ n f (fun i => if i =? j then f i else g i)) => [Same|[i I]].
    case: D; apply: Z.lxor_eq; rewrite -(parity_one n j f g) ?E ?Z.lxor_nilpotent //.
    by move=> i /Same -> /Z.eqb_neq ->.
  by case: Z.eqb_spec => //; exists i.
Qed.

(** * Ranges of bits *)

Lemma lo_mod y : lo y = y mod 2 ^ 32.
Proof. exact: Z.land_ones. Qed.

Lemma hi_div y : hi y = y / 2 ^ 32.
Proof. exact: Z.shiftr_div_pow2. Qed.

Lemma parity_bound n f : (forall j, 0 <= f j < 2 ^ 64) -> 0 <= parity n f < 2 ^ 64.
Proof. by move=> F; rewrite /parity; elim: (below n) => [|a l IH] //=; apply: Bits.lxor_bound. Qed.
