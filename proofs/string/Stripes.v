(** The argument about two stripes, which Lemma 6 shares with the fingerprint's Lemma D. There a
    stripe's product has a real and an imaginary part, so here a quantity has two parts. *)
From Hashfam Require Export string.Spread.

Definition spread_parts {A} (l : list A) (M : Z) (D : bool -> A -> Z) (e : Q) : Prop :=
  forall P, (forall x y c, P x = true -> P y = true -> (M | D c x - D c y)) -> (Pr l P <= e)%Q.

Section Stripes.
  (** [g c k j] is part c of the difference between two blocks' products in stripe j. *)
  Context (keys : nat) (n : Z) (g : bool -> list Z -> Z -> Z).

  (** Some word of the key meets stripe j alone, and spreads its difference. *)
  Definition steered (j M : Z) (e : Q) : Prop :=
    exists2 i, 0 <= i < Z.of_nat keys &
      (forall c v z j', 0 <= j' < n -> j' <> j -> g c (set v i z) j' = g c v j') /\
      forall v, spread_parts words M (fun c z => g c (set v i z) j) e.

  Let gap (w : Z -> Z) c k := sum_below n (fun j => w j * g c k j).

  (** Under the weights j - j0, stripe j0 drops out, and stripe j1 is fixed mod 2^64 / 32. *)
  Lemma two_stripes j0 j1 a e P : n <= 64 -> 0 <= j0 < n -> 0 <= j1 < n -> j1 <> j0 ->
    steered j1 (2 ^ 59) a -> steered j0 (2 ^ 64) e ->
    (forall k c, P k = true -> (2 ^ 64 | sum_below n (g c k)) /\ (2 ^ 64 | gap (Z.sub n) c k)) ->
    (Pr (several keys words) P <= a * e)%Q.
  Proof.
    move=> N J0 J1 Ne [i1 I1 [Only1 Spread1]] [i0 I0 [Only0 Spread0]] Agree.
    pose w j := j - j0; pose R k :=
      (gap w true k mod 2 ^ 64 =? 0) && (gap w false k mod 2 ^ 64 =? 0).
    have R_spec k : R k = true <-> forall c, (2 ^ 64 | gap w c k).
      rewrite Bool.andb_true_iff !Z.eqb_eq !Z.mod_divide //.
      by split=> [[T F] []|All]; auto.
    refine (Pr_redraw_within _ _ i0 R _ _ _ I0 _ _ _).
    - move=> v z Pk; apply/R_spec => c; have [[x X] [y Y]] := Agree _ c Pk.
      have -> : gap w c v = gap w c (set v i0 z).
        apply: sum_below_ext => j J.
        by case: (Z.eq_dec j j0) => [->|?]; [rewrite /w; lia | rewrite Only0].
      exists ((n - j0) * x - y); rewrite Z.mul_sub_distr_r -Z.mul_assoc -X -Y /gap /w /sum_below.
      by elim: (below n) => [|j l] /=; lia.
    - refine (Pr_redraw _ _ i1 _ _ I1 _) => v; refine (Spread1 v _ _) => z z' c.
      move=> /R_spec /(_ c) [x X] /R_spec /(_ c) [y Y]; set D := g _ _ _ - _.
      have Step : gap w c (set v i1 z) - gap w c (set v i1 z') = (j1 - j0) * D.
        by rewrite /gap (sum_one n j1) // => [j J ?|]; [rewrite !Only1 | rewrite /w /D; lia].
      have [| | |u [m /(f_equal (Z.mul D)) U]] := divides_power 5 64 (j1 - j0); try lia.
      by exists (u * (x - y) - m * D); have := f_equal (Z.mul u) Step; rewrite X Y; lia.
    - move=> v; refine (Spread0 v _ _) => z z' c /(Agree _ c) [[x X] _] /(Agree _ c) [[y Y] _].
      exists (x - y); rewrite -(sum_one n j0 (g c _) (g c _)) ?X ?Y //; last lia.
      by move=> j J ?; rewrite !Only0.
  Qed.
End Stripes.

(** Sums that agree mod 2^64, as the hypothesis of [two_stripes] wants them. *)
Lemma sums_agree n g g' :
  sum_below n g mod 2 ^ 64 = sum_below n g' mod 2 ^ 64 ->
  sum_below n (fun j => (n - j) * g j) mod 2 ^ 64 =
    sum_below n (fun j => (n - j) * g' j) mod 2 ^ 64 ->
  (2 ^ 64 | sum_below n (fun j => g j - g' j)) /\
  (2 ^ 64 | sum_below n (fun j => (n - j) * (g j - g' j))).
Proof.
  rewrite !congruent // -!sum_below_sub => Plain; split=> //.
  by rewrite (sum_below_ext _ _ (fun j => (n - j) * g j - (n - j) * g' j)) //; lia.
Qed.

Lemma all_agree count (u u' : Z -> Z) i :
  forallb (fun i => u i =? u' i) (below count) = true -> 0 <= i < count -> u i = u' i.
Proof. by move=> /forallb_forall All /in_below /All /Z.eqb_eq. Qed.

Lemma one_differs count (u u' : Z -> Z) :
  forallb (fun i => u i =? u' i) (below count) = false -> exists2 i, 0 <= i < count & u i <> u' i.
Proof.
  case: (same_or_differ count u u') => // Same /Bool.not_true_iff_false [].
  by apply/forallb_forall => i /in_below /Same /Z.eqb_eq.
Qed.
