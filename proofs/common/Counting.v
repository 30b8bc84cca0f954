(** Sums and counts over lists of choices. *)
From Coq Require Export ssreflect Lia.
From Coq Require Import Permutation FinFun.
From Hashfam Require Export Guarantees.

#[export] Set Bullet Behavior "Strict Subproofs".

Fixpoint sum {A} (S : list A) (f : A -> Z) : Z :=
  match S with [] => 0 | a :: rest => f a + sum rest f end.

Lemma size_ge0 {A} (S : list A) : 0 <= size S.
Proof. rewrite /size; lia. Qed.

Lemma size_cons {A} (a : A) S : size (a :: S) = Z.succ (size S).
Proof. rewrite /size [length _]/=; lia. Qed.

Lemma size_gt0 {A} (S : list A) : S <> [] <-> 0 < size S.
Proof. by case: S. Qed.

Lemma size_map {A B} (g : A -> B) S : size (map g S) = size S.
Proof. by rewrite /size map_length. Qed.

Lemma size_prod {A B} (S : list A) (T : list B) : size (list_prod S T) = size S * size T.
Proof. rewrite /size prod_length; lia. Qed.

(** * Sums *)

Lemma sum_le {A} (S : list A) f g : (forall a, In a S -> f a <= g a) -> sum S f <= sum S g.
Proof. elim: S => [|a S IH] //= H. apply: Z.add_le_mono; auto. Qed.

Lemma sum_ext {A} (S : list A) f g : (forall a, In a S -> f a = g a) -> sum S f = sum S g.
Proof. by move=> H; apply: Z.le_antisymm; apply: sum_le => a /H; lia. Qed.

Lemma sum_const {A} (S : list A) c : sum S (fun _ => c) = size S * c.
Proof. elim: S => [|a S IH] //; rewrite size_cons [sum _ _]/=; lia. Qed.

Lemma sum_add {A} (S : list A) f g : sum S (fun a => f a + g a) = sum S f + sum S g.
Proof. elim: S => [|a S IH] //=; lia. Qed.

Lemma sum_mul {A} (S : list A) c f : c * sum S f = sum S (fun a => c * f a).
Proof. elim: S => [|a S IH] /=; lia. Qed.

Lemma sum_bound {A} (S : list A) f c b :
  (forall a, In a S -> c * f a <= b) -> c * sum S f <= size S * b.
Proof. by move=> H; rewrite sum_mul -sum_const; apply: sum_le. Qed.

Lemma sum_app {A} (S T : list A) f : sum (S ++ T) f = sum S f + sum T f.
Proof. elim: S => [|a S IH] //=; lia. Qed.

Lemma sum_map {A B} (g : A -> B) S f : sum (map g S) f = sum S (fun a => f (g a)).
Proof. by elim: S => [|a S IH] //=; rewrite IH. Qed.

Lemma sum_swap {A B} (S : list A) (T : list B) f :
  sum S (fun a => sum T (f a)) = sum T (fun b => sum S (fun a => f a b)).
Proof. by elim: S => [|a S IH] /=; rewrite ?sum_const ?sum_add; lia. Qed.

Lemma sum_prod {A B} (S : list A) (T : list B) f :
  sum (list_prod S T) f = sum S (fun a => sum T (fun b => f (a, b))).
Proof. by elim: S => [|a S IH] //=; rewrite sum_app sum_map IH. Qed.

Lemma sum_each {A} (S : list A) L f :
  sum (each (S :: L)) f = sum S (fun a => sum (each L) (fun l => f (a :: l))).
Proof. by elim: S => [|a S /= IH] //=; rewrite sum_app sum_map IH. Qed.

(** * Counts *)

Lemma count_sum {A} (S : list A) E : count S E = sum S (fun a => Z.b2z (E a)).
Proof.
  rewrite /count; elim: S => [|a S IH] //; cbn [filter sum].
  by case: (E a); rewrite ?size_cons IH /Z.b2z; lia.
Qed.

Lemma count_ge0 {A} (S : list A) E : 0 <= count S E.
Proof. exact: size_ge0. Qed.

Lemma count_le {A} (S : list A) E E' :
  (forall a, In a S -> E a = true -> E' a = true) -> count S E <= count S E'.
Proof.
  move=> H; rewrite !count_sum; apply: sum_le => a /H.
  by case: (E a) => [->|_] //; case: (E' a).
Qed.

Lemma count_ext {A} (S : list A) E E' : (forall a, In a S -> E a = E' a) -> count S E = count S E'.
Proof. by move=> H; rewrite !count_sum; apply: sum_ext => a /H ->. Qed.

Lemma count_true {A} (S : list A) : count S (fun _ => true) = size S.
Proof. rewrite count_sum sum_const /=; lia. Qed.

Lemma count_le_size {A} (S : list A) E : count S E <= size S.
Proof. by rewrite -count_true; apply: count_le. Qed.

Lemma count_none {A} (S : list A) E : (forall a, In a S -> E a = true -> False) -> count S E = 0.
Proof.
  move=> H; rewrite (count_ext S E (fun _ => false)); last by rewrite count_sum sum_const /=; lia.
  by move=> a /H; case: (E a) => // /(_ eq_refl).
Qed.

Lemma count_map {A B} (g : A -> B) S E : count (map g S) E = count S (fun a => E (g a)).
Proof. by rewrite !count_sum sum_map. Qed.

Lemma count_prod {A B} (S : list A) (T : list B) E :
  count (list_prod S T) E = sum S (fun a => count T (fun b => E (a, b))).
Proof. by rewrite count_sum sum_prod; apply: sum_ext => a _; rewrite count_sum. Qed.

Lemma count_swap {A B} (S : list A) (T : list B) E :
  sum S (fun a => count T (E a)) = sum T (fun b => count S (fun a => E a b)).
Proof.
  under sum_ext do rewrite count_sum.
  by rewrite sum_swap; apply: sum_ext => b _; rewrite count_sum.
Qed.

Lemma count_each {A} (S : list A) L E :
  count (each (S :: L)) E = sum S (fun a => count (each L) (fun l => E (a :: l))).
Proof. by rewrite count_sum sum_each; apply: sum_ext => a _; rewrite count_sum. Qed.

Lemma count_witness {A} (S : list A) E a : In a S -> E a = true -> 1 <= count S E.
Proof.
  move=> Sa Ea; have: In a (filter E S) by apply/filter_In.
  by rewrite /count; case: (filter E S) => // b l _; rewrite size_cons; have := size_ge0 l; lia.
Qed.

(** The union bound. *)
Lemma count_cover {A B} (S : list A) (T : list B) E (part : B -> A -> bool) c b :
  0 <= c ->
  (forall a, In a S -> E a = true -> exists t, In t T /\ part t a = true) ->
  (forall t, In t T -> c * count S (part t) <= b) ->
  c * count S E <= size T * b.
Proof.
  move=> c0 cover /sum_bound; apply: Z.le_trans; apply: Z.mul_le_mono_nonneg_l => //.
  rewrite count_swap count_sum; apply: sum_le => a /cover.
  case: (E a) => [/(_ eq_refl) [t []]|_]; last exact: count_ge0.
  exact: (count_witness T (fun t => part t a)).
Qed.

Lemma NoDup_map_in {A B} (g : A -> B) S :
  NoDup S -> (forall a b, In a S -> In b S -> g a = g b -> a = b) -> NoDup (map g S).
Proof.
  elim=> [|a l fresh _ IH] inj /=; constructor; last by apply: IH => *; apply: inj => /=; auto.
  by case/in_map_iff=> b [e lb]; apply: fresh; rewrite -(inj b a) /=; auto.
Qed.

(** Most bounds come from this: what an outcome maps to tells which outcome it was. *)
Lemma count_inject {A B} (g : A -> B) (T : list B) (S : list A) E :
  NoDup S ->
  (forall a, In a S -> E a = true -> In (g a) T) ->
  (forall a b, In a S -> E a = true -> In b S -> E b = true -> g a = g b -> a = b) ->
  count S E <= size T.
Proof.
  move=> nodup into inj; rewrite /count -(size_map g); apply/inj_le/NoDup_incl_length.
  - apply: NoDup_map_in; first exact: NoDup_filter.
    by move=> a b /filter_In [? ?] /filter_In [? ?]; apply: inj.
  - by move=> t /in_map_iff [a [<- /filter_In []]]; apply: into.
Qed.

(** * The lists of choices *)

Lemma in_below n x : In x (below n) <-> 0 <= x < n.
Proof.
  rewrite /below in_map_iff; split=> [[i [<- /in_seq]]|H]; first lia.
  by exists (Z.to_nat x); rewrite in_seq; lia.
Qed.

Lemma size_below n : 0 <= n -> size (below n) = n.
Proof. rewrite /below size_map /size seq_length; lia. Qed.

Lemma NoDup_below n : NoDup (below n).
Proof. exact: (Injective_map_NoDup Nat2Z.inj (seq_NoDup _ _)). Qed.

Lemma in_each {A} (L : list (list A)) l : In l (each L) <-> Forall2 (@In A) l L.
Proof.
  elim: L l => [|S L IH] l /=; first by split=> [[<-|]|H] //; inversion H; auto.
  rewrite in_flat_map; split=> [[a [Sa /in_map_iff [t [<- /IH]]]]|H]; first by constructor.
  by inversion H as [|a ? t]; exists a; split=> //; apply/in_map/IH.
Qed.

Lemma size_each {A} (S : list A) L : size (each (S :: L)) = size S * size (each L).
Proof. by rewrite -count_true count_each sum_const count_true. Qed.

Lemma NoDup_each {A} (L : list (list A)) : Forall (@NoDup A) L -> NoDup (each L).
Proof.
  elim=> [|S {}L nodup _ IH] /=; first by repeat constructor.
  elim: nodup => [|a {}S fresh _ rest] /=; first constructor.
  elim: {-2}(each L) / IH => [|l M new _ IH] //=; constructor=> //.
  case/in_app_iff=> [/in_map_iff [t [[->]]]|/in_flat_map [b [Sb /in_map_iff [t [[e _] _]]]]] //.
  by subst.
Qed.

Lemma in_several {A} n (S : list A) l :
  In l (several n S) <-> length l = n /\ Forall (fun a => In a S) l.
Proof.
  rewrite /several in_each; elim: n l => [|n IH] [|a l] /=; split=> H; try by inversion H.
  - by inversion H as [|? ? ? ? Sa rest]; case/IH: rest => ->; auto.
  - by case: H => [[e] /Forall_cons_iff [Sa rest]]; constructor=> //; apply/IH.
Qed.

Lemma in_several_below n r l :
  In l (several n (below r)) <-> length l = n /\ Forall (fun a => 0 <= a < r) l.
Proof.
  by rewrite in_several; split=> - [-> H]; split=> //; apply: Forall_impl H => a /in_below.
Qed.

Lemma size_several {A} n (S : list A) : size (several n S) = size S ^ Z.of_nat n.
Proof.
  elim: n => [|n IH] //; rewrite /several [repeat _ _]/= size_each IH Nat2Z.inj_succ.
  by rewrite Z.pow_succ_r; lia.
Qed.

Lemma NoDup_several {A} n (S : list A) : NoDup S -> NoDup (several n S).
Proof. by move=> H; apply/NoDup_each/Forall_forall => T /(repeat_spec _ _ _) ->. Qed.

(** * Maps that leave a choice uniform *)

Definition preserves {A} (S : list A) (g : A -> A) := forall f, sum S (fun a => f (g a)) = sum S f.

Lemma preserves_inj {A} (S : list A) g :
  NoDup S -> (forall a, In a S -> In (g a) S) ->
  (forall a b, In a S -> In b S -> g a = g b -> a = b) -> preserves S g.
Proof.
  move=> nodup into inj f; rewrite -sum_map.
  have: Permutation (map g S) S.
    apply: NoDup_Permutation_bis; [exact: NoDup_map_in|by rewrite map_length|].
    by move=> b /in_map_iff [a [<-]]; apply: into.
  by move: (map g S) => T; elim=> //= *; lia.
Qed.

Lemma count_preserved {A} (S : list A) g E :
  preserves S g -> count S (fun a => E (g a)) = count S E.
Proof. by move=> H; rewrite !count_sum -[RHS]H. Qed.

(** Sorting the outcomes by a value from 0 to m - 1. *)
Lemma sum_by_value {A} (S : list A) (g : A -> Z) m f :
  (forall a, In a S -> 0 <= g a < m) ->
  sum S (fun a => f (g a)) = sum (below m) (fun v => f v * count S (fun a => g a =? v)).
Proof.
  move=> H; under [RHS]sum_ext do rewrite count_sum sum_mul.
  rewrite sum_swap; apply: sum_ext => a /H /in_below inside.
  rewrite (sum_ext _ _ (fun v => f (g a) * Z.b2z (g a =? v))).
    by move=> v _; case: Z.eqb_spec => [->|] /=; lia.
  rewrite -sum_mul -count_sum; suff: count (below m) (Z.eqb (g a)) = 1 by move->; lia.
  apply: Z.le_antisymm; last exact: count_witness inside (Z.eqb_refl _).
  by apply: (count_inject (fun _ => tt) [tt]) => /=; [exact: NoDup_below|auto|lia].
Qed.
