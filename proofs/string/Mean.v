(** The mean of a function over a choice. A probability is the mean of an indicator, and unlike
    counts, means need no bookkeeping of the sizes of the choices. *)
From Coq Require Export ZifyBool Lqa Morphisms.
From Coq Require Import Permutation.
From Hashfam Require Export common.Counting string.Definitions.

Ltac arith := Z.div_mod_to_equations; lia.

Class nonempty {A} (l : list A) : Prop := size_positive : 0 < size l.
#[export] Hint Mode nonempty - ! : typeclass_instances.

Lemma nonempty_below n : 0 < n -> nonempty (below n).
Proof. by move=> N; rewrite /nonempty size_below; lia. Qed.
#[export] Hint Extern 1 (nonempty (below _)) => apply nonempty_below; lia : typeclass_instances.

#[export] Instance nonempty_prod {A B} (l : list A) (m : list B) :
  nonempty l -> nonempty m -> nonempty (l ** m).
Proof. by rewrite /nonempty size_prod; nia. Qed.

#[export] Instance nonempty_several {A} n (l : list A) : nonempty l -> nonempty (several n l).
Proof. by rewrite /nonempty size_several; lia. Qed.

Local Open Scope Q_scope.

Definition total {A} (l : list A) (f : A -> Q) : Q := fold_right (fun x s => f x + s) 0 l.
Definition mean {A} (l : list A) (f : A -> Q) : Q := total l f / size l.
Definition indicator (b : bool) : Q := if b then 1 else 0.

Lemma size_cons_Q {A} (a : A) l : size (a :: l) == 1 + size l.
Proof. by rewrite -(inject_Z_plus 1) inject_Z_injective /size; cbn [length]; lia. Qed.

Lemma size_nonnegative {A} (l : list A) : 0 <= size l.
Proof. by rewrite -(Zle_Qle 0); apply: size_ge0. Qed.

Lemma total_flat_map {A B} (g : A -> list B) l f :
  total (flat_map g l) f == total l (fun a => total (g a) f).
Proof. by elim: l => [|a l /= <-] //; elim: (g a) => [|b m IH] /=; lra. Qed.

Lemma total_map {A B} (g : A -> B) l f : total (map g l) f = total l (fun a => f (g a)).
Proof. by elim: l => [|a l /= ->]. Qed.

Lemma total_scale {A} (l : list A) f c : total l (fun x => f x * c) == total l f * c.
Proof. by elim: l => [|a l IH] /=; lra. Qed.

Section Mean.
  Context {A : Type} (l : list A).

  Lemma mean_le f g : (forall x, In x l -> f x <= g x) -> mean l f <= mean l g.
  Proof.
    move=> H; apply: Qmult_le_compat_r; last exact/Qinv_le_0_compat/size_nonnegative.
    by elim: l H => [|a m IH] H //=; apply: Qplus_le_compat; auto with datatypes.
  Qed.

  Lemma mean_eq f g : (forall x, In x l -> f x == g x) -> mean l f == mean l g.
  Proof. by move=> H; apply: Qle_antisym; apply: mean_le => x /H; lra. Qed.

  Global Instance mean_proper : Proper (pointwise_relation A Qeq ==> Qeq) (mean l).
  Proof. by move=> f g H; apply: mean_eq. Qed.

  Lemma mean_add f g : mean l (fun x => f x + g x) == mean l f + mean l g.
  Proof. by rewrite /mean /Qdiv; move: (/ _) => c; elim: l => [|a m IH] /=; lra. Qed.

  Lemma mean_scale f c : mean l (fun x => f x * c) == mean l f * c.
  Proof. by rewrite /mean total_scale /Qdiv; ring. Qed.

  Lemma mean_const {N : nonempty l} c : mean l (fun _ => c) == c.
  Proof.
    have : 0 < size l by rewrite -(Zlt_Qlt 0).
    suff E : total l (fun _ => c) == size l * c by rewrite /mean E => ?; field; lra.
    by elim: (l) => [|a m IH] //=; rewrite size_cons_Q IH; ring.
  Qed.

  Lemma mean_at_most {N : nonempty l} f c : (forall x, In x l -> f x <= c) -> mean l f <= c.
  Proof. by move=> H; rewrite -(mean_const c); apply: mean_le. Qed.

  Lemma mean_exactly {N : nonempty l} f c : (forall x, In x l -> f x == c) -> mean l f == c.
  Proof. by move=> H; rewrite -(mean_const c); apply: mean_eq. Qed.

  Lemma Pr_mean P : Pr l P == mean l (fun x => indicator (P x)).
  Proof.
    apply: Qmult_comp => //; rewrite /count; elim: l => [|a m /= <-] //.
    by case: (P a); rewrite ?size_cons_Q /=; ring.
  Qed.
End Mean.

Lemma mean_swap {A B} (l : list A) (m : list B) f :
  mean l (fun a => mean m (f a)) == mean m (fun b => mean l (fun a => f a b)).
Proof.
  rewrite {1 4}/mean mean_scale; apply: Qmult_comp => //.
  elim: l => [|a l IH] /=; last by rewrite mean_add IH.
  by rewrite /mean (total_scale m (fun _ => 0) 0) /Qdiv; ring.
Qed.

Lemma mean_flat_map {A B C} (g : A -> B -> C) l m f :
  total (flat_map (fun a => map (g a) m) l) f / (size l * size m)%Z ==
  mean l (fun a => mean m (fun b => f (g a b))).
Proof.
  rewrite mean_scale /mean total_flat_map inject_Z_mult /Qdiv Qinv_mult_distr Qmult_assoc.
  by do 2!apply: Qmult_comp => //; elim: l => [|a l /= ->]; rewrite ?total_map.
Qed.

Lemma mean_prod {A B} (l : list A) (m : list B) f :
  mean (l ** m) f == mean l (fun a => mean m (fun b => f (a, b))).
Proof.
  rewrite -(mean_flat_map pair) /mean size_prod.
  by have -> : l ** m = flat_map (fun a => map (pair a) m) l by elim: l => [|a l /= ->].
Qed.

Lemma mean_each {A} (l : list A) ls f :
  mean (each (l :: ls)) f == mean l (fun a => mean (each ls) (fun v => f (a :: v))).
Proof. by rewrite -mean_flat_map /mean size_each. Qed.

Lemma mean_bijection {A B} (l : list A) (m : list B) g f :
  NoDup l -> size m = size l -> (forall x, In x l -> In (g x) m) ->
  (forall x y, In x l -> In y l -> g x = g y -> x = y) -> mean l (fun x => f (g x)) == mean m f.
Proof.
  move=> L S Into Inj; rewrite /mean S -total_map; apply: Qmult_comp => //.
  have : Permutation (map g l) m; last by elim=> * /=; lra.
  apply: NoDup_Permutation_bis; last by move=> y /in_map_iff [x [<- /Into]].
    exact: NoDup_map_in.
  by move: S; rewrite map_length /size; lia.
Qed.

(** * Probabilities *)

Section Events.
  Context {A : Type} (l : list A).
  Implicit Types P R S : A -> bool.

  Lemma Pr_le P R : (forall x, In x l -> P x = true -> R x = true) -> Pr l P <= Pr l R.
  Proof.
    move=> H; rewrite !Pr_mean; apply: mean_le => x /H.
    by case: (P x) => [->|]; last case: (R x).
  Qed.

  Lemma Pr_eq P R : (forall x, In x l -> P x = R x) -> Pr l P == Pr l R.
  Proof. by move=> H; apply: Qle_antisym; apply: Pr_le => x /H ->. Qed.

  Lemma Pr_never P : (forall x, P x <> true) -> Pr l P == 0.
  Proof.
    move=> H; rewrite /Pr /count (_ : filter P l = []) //.
    by elim: l => [|a m] //=; case: (P a) (H a).
  Qed.

  Lemma Pr_nonnegative P : 0 <= Pr l P.
  Proof. by rewrite -(Pr_never (fun _ => false)) //; apply: Pr_le. Qed.

  Lemma Pr_or R S P a b :
    (forall x, P x = true -> R x = true \/ S x = true) ->
    Pr l R <= a -> Pr l S <= b -> Pr l P <= a + b.
  Proof.
    move=> H Ra Sb; suff : Pr l P <= Pr l R + Pr l S by lra.
    rewrite !Pr_mean -mean_add; apply: mean_le => x _.
    by case: (P x) (R x) (S x) (H x) => [] [] [] // [].
  Qed.

  (** An event falls into K cases. *)
  Lemma Pr_cases K (case : A -> Z) P e : (0 <= K)%Z -> (forall x, 0 <= case x < K)%Z ->
    (forall n, Pr l (fun x => P x && (case x =? n)%Z) <= e) -> Pr l P <= K * e.
  Proof.
    move=> Kp Range Each.
    have upto : forall n, (0 <= n)%Z -> Pr l (fun x => P x && (case x <? n)%Z) <= n * e.
      apply: natlike_ind => [|n N IH].
        by rewrite Pr_never ?Qmult_0_l // => x; have := Range x; lia.
      rewrite /Z.succ inject_Z_plus Qmult_plus_distr_l Qmult_1_l.
      by apply: Pr_or IH (Each n) => x; lia.
    by apply: Qle_trans (upto K Kp); apply: Pr_le => x _ ->; have := Range x; lia.
  Qed.

  Lemma Pr_witness P e : 0 <= e -> (forall x, In x l -> P x = true -> Pr l P <= e) -> Pr l P <= e.
  Proof.
    move=> E H; case F : (filter P l) => [|x m]; first by rewrite /Pr /count F /Qdiv Qmult_0_l.
    by have /filter_In [] : In x (filter P l); [rewrite F; left | apply: H].
  Qed.
End Events.

Lemma Pr_prod {A B} (l : list A) (m : list B) P :
  Pr (l ** m) P == mean l (fun a => Pr m (fun b => P (a, b))).
Proof. by setoid_rewrite Pr_mean; rewrite mean_prod. Qed.

Lemma Pr_prod_swap {A B} (l : list A) (m : list B) P :
  Pr (l ** m) P == mean m (fun b => Pr l (fun a => P (a, b))).
Proof. by setoid_rewrite Pr_mean; rewrite mean_prod mean_swap. Qed.

Lemma Pr_exchange {A B} (l : list A) (m : list B) P :
  Pr (l ** m) P == Pr (m ** l) (fun '(b, a) => P (a, b)).
Proof. by rewrite Pr_prod Pr_prod_swap. Qed.

Lemma Pr_regroup {A B C} (l : list A) (m : list B) (n : list C) P :
  Pr (l ** m ** n) P == Pr (l ** (m ** n)) (fun '(a, (b, c)) => P (a, b, c)).
Proof. by rewrite !Pr_prod mean_prod; apply: mean_eq => a _; rewrite Pr_prod. Qed.

(** Whatever came first, an event of the second choice has probability at most e. *)
Lemma Pr_second {A B} (l : list A) (m : list B) {N : nonempty l} P e :
  (forall a, Pr m (fun b => P (a, b)) <= e) -> Pr (l ** m) P <= e.
Proof. by move=> H; rewrite Pr_prod; apply: mean_at_most. Qed.

Lemma Pr_first {A B} (l : list A) (m : list B) {N : nonempty m} P e :
  (forall b, Pr l (fun a => P (a, b)) <= e) -> Pr (l ** m) P <= e.
Proof. by move=> H; rewrite Pr_prod_swap; apply: mean_at_most. Qed.

(** The same, unless the first choice is bad. *)
Lemma Pr_unless {A B} (l : list A) (m : list B) {N : nonempty l} {M : nonempty m} bad P a e :
  Pr l bad <= a -> 0 <= e -> (forall x, bad x = false -> Pr m (fun y => P (x, y)) <= e) ->
  Pr (l ** m) P <= a + e.
Proof.
  move=> Bad E H; suff : Pr (l ** m) P <= Pr l bad + e by lra.
  rewrite Pr_prod Pr_mean -(mean_const l e) -mean_add; apply: mean_le => x _.
  case: (bad x) (H x) => [_|/(_ eq_refl)] /=; last lra.
  by rewrite Pr_mean; apply: mean_at_most => y _; case: (P _) => /=; lra.
Qed.

Lemma Pr_few n P d : (0 <= n)%Z -> (count (below n) P <= d)%Z -> Pr (below n) P <= d / n.
Proof.
  move=> N C; rewrite /Pr size_below //; apply: Qmult_le_compat_r; first by rewrite -Zle_Qle.
  by apply: Qinv_le_0_compat; rewrite -(Zle_Qle 0).
Qed.

Lemma Pr_unique n P : (0 <= n)%Z ->
  (forall x y, (0 <= x < y)%Z -> (y < n)%Z -> P x = true -> P y = true -> False) ->
  Pr (below n) P <= 1 / n.
Proof.
  move=> N H; apply: (Pr_few n P 1) => //; rewrite /count.
  have := NoDup_filter P (NoDup_below n); have := fun x => proj1 (filter_In P x (below n)).
  case: (filter _ _) => [|x [|y m]] // Members /NoDup_cons_iff [[]]; left.
  have [|/in_below X Px] := Members x; first by left.
  have [|/in_below Y Py] := Members y; first by right; left.
  by have := H x y; have := H y x; rewrite Px Py; lia.
Qed.

(** A number below m n is a pair of independent digits. *)
Lemma mean_digits m n f : (0 < m)%Z -> (0 < n)%Z ->
  mean (below (m * n)) (fun z => f (z / n, z mod n)%Z) == mean (below m ** below n) f.
Proof.
  move=> M N; apply: mean_bijection; first exact: NoDup_below.
  - by rewrite size_prod !size_below; nia.
  - move=> z /in_below Z; rewrite in_prod_iff !in_below; have := Z.mod_pos_bound z n N.
    by have := Z.div_mod z n; nia.
  - by move=> x y _ _ [Q R]; rewrite (Z.div_mod x n) 1?(Z.div_mod y n) -?Q -?R; lia.
Qed.

Lemma mean_shift n t f :
  (0 < n)%Z -> mean (below n) (fun a => f ((a + t) mod n)) == mean (below n) f.
Proof.
  move=> N; apply: mean_bijection => //; first exact: NoDup_below.
    by move=> x _; apply/in_below/Z.mod_pos_bound.
  move=> x y /in_below X /in_below Y /(f_equal (fun z => (z - t) mod n)).
  by rewrite !Zminus_mod_idemp_l !Z.add_simpl_r !Z.mod_small.
Qed.

Ltac same_sides :=
  match goal with
  | |- ?a == ?b => constr_eq a b; reflexivity
  | H : ?G |- ?G' => constr_eq G G'; exact H
  end.

(** The rest keeps tactics from unfolding a choice into its 2^64 outcomes. The usual [done] tries
    to prove an equation by computing both sides. *)
Ltac done :=
  intros;
  lazymatch goal with
  | |- context [@mean] => same_sides
  | |- context [@Pr] => same_sides
  | |- context [below (_ ^ _)] => same_sides
  | _ => repeat match goal with H : context [@Pr] |- _ => clear H end; ssreflect.done
  end.
Global Opaque below mean Pr list_prod.
Arguments each : simpl never.
Arguments several : simpl never.
Arguments Z.pow : simpl never.
Arguments Z.mul : simpl never.
Arguments Z.add : simpl never.
Arguments Z.sub : simpl never.
