(** Quantities that take no value often, mod M. *)
From Hashfam Require common.Linear.
From Hashfam Require Export string.Coordinates.

(** An event on which D is constant mod M has probability at most e. *)
Definition spread {A} (l : list A) (M : Z) (D : A -> Z) (e : Q) : Prop :=
  forall P, (forall x y, P x = true -> P y = true -> (M | D x - D y)) -> (Pr l P <= e)%Q.

Lemma congruent M a b : 0 < M -> a mod M = b mod M <-> (M | a - b).
Proof.
  move=> Pos; split=> [E|[k E]]; last by rewrite -(Z_mod_plus_full b k); congr (_ mod _); lia.
  by exists (a / M - b / M); move: E; rewrite !Z.mod_eq; lia.
Qed.

Notation divide_small := Linear.divide_small.

Lemma divide_finer N K a b :
  0 < N -> 0 < K -> (N | a - b) -> (a / N) mod K = (b / N) mod K -> (N * K | a - b).
Proof.
  move=> Np Kp /(congruent _ _ _ Np) Low High; apply/congruent; first nia.
  by rewrite !Z.rem_mul_r ?Low ?High; lia.
Qed.

Lemma odd_divides w h c : 0 <= w -> exists t, (2 ^ w | t * (2 * h + 1) - c).
Proof.
  move: w; apply: natlike_ind => [|w W [t [k E]]]; first by exists 0; apply: Z.divide_1_l.
  by exists (t - k * 2 ^ w), (- k * h); rewrite Z.pow_succ_r //; lia.
Qed.

(** A number that is less than 2^(e+1) in size divides 2^e, mod any power of two. *)
Lemma divides_power e w d : 0 <= e -> 0 <= w -> 0 < Z.abs d < 2 ^ (e + 1) ->
  exists t, (2 ^ w | t * d - 2 ^ e).
Proof.
  move=> E W; move: e E d; apply: natlike_ind => [|e E IH] d D.
    by exists d, 0; have [->|->] : d = 1 \/ d = -1 by lia.
  case: (Z.Even_or_Odd d) => -[h H]; rewrite H; last exact: odd_divides.
  have [|t [k K]] := IH h; first by move: D; rewrite Z.add_succ_l Z.pow_succ_r; lia.
  by exists t, (2 * k); rewrite Z.pow_succ_r //; lia.
Qed.

Section Spread.
  Context {A : Type} (l : list A).

  Lemma spread_change M N D E e :
    spread l M D e -> (forall x y, (N | E x - E y) -> (M | D x - D y)) -> spread l N E e.
  Proof. by move=> S H P Const; apply: S => x y X Y; apply/H/Const. Qed.

  Lemma spread_zero M D e P : spread l M D e -> (forall x, P x = true -> (M | D x)) ->
    (Pr l P <= e)%Q.
  Proof. by move=> S H; apply: S => x y /H X /H Y; apply: Z.divide_sub_r. Qed.

  (** A value mod N is one of K values mod N K. *)
  Lemma spread_coarser N K D e : 0 < N -> 0 < K -> spread l (N * K) D e -> spread l N D (K * e).
  Proof.
    move=> Np Kp S P Const; apply: (Pr_cases l K (fun x => (D x / N) mod K)) => [|x|n]; first lia.
      exact: Z.mod_pos_bound.
    apply: S => x y /andb_prop [X Dx] /andb_prop [Y Dy].
    by apply: divide_finer (Const x y X Y) _; lia.
  Qed.
End Spread.

Lemma spread_redraw n (l : list Z) {N : nonempty l} i M D e : 0 <= i < Z.of_nat n ->
  (forall v, spread l M (fun z => D (set v i z)) e) -> spread (several n l) M D e.
Proof.
  by move=> I S P Const; apply: (Pr_redraw n l i) => // v; apply: S => x y; apply: Const.
Qed.
