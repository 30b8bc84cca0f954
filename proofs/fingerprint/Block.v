(** Lemma D: the sums of a block. *)
From Hashfam Require Export fingerprint.Complex.

Lemma complex_sums_bound k y n i :
  (forall j w t, 0 <= y j w t < 2 ^ 64) -> 0 <= complex_sums k y n i < 2 ^ 64.
Proof.
  move=> Y; rewrite /complex_sums; case: (i <? 16); first exact: Z.mod_pos_bound.
  by case: (i <? 32); [exact: Z.mod_pos_bound | apply: parity_bound].
Qed.

Section Track.
  Context (y y' : Z -> Z -> Z -> Z) (n t : Z) (Stripes : n <= 64) (Track : 0 <= t < 8).
  Context (Y : forall j w t, 0 <= y j w t < 2 ^ 64) (Y' : forall j w t, 0 <= y' j w t < 2 ^ 64).

  Let pair (y : Z -> Z -> Z -> Z) c (k : list Z) j w o :=
    product_part c (G (y j w t) k.[4 * j + w]) (G (y j o t) k.[4 * j + o]).
  Let g y c k j := pair y c k j 0 1 + pair y c k j 2 3.

  (** Row w is multiplied by row o, whose key meets nothing else. *)
  Lemma partner j w : 0 <= j -> 0 <= w < 4 -> exists2 o, 0 <= o < 4 &
    forall x c v z z', g x c (set v (4 * j + o) z) j - g x c (set v (4 * j + o) z') j =
      product_part c (G (x j o t) z) (G (x j w t) v.[4 * j + w]) -
      product_part c (G (x j o t) z') (G (x j w t) v.[4 * j + w]).
  Proof.
    move=> J W; have [o Rows] : exists o,
        w = 0 /\ o = 1 \/ w = 1 /\ o = 0 \/ w = 2 /\ o = 3 \/ w = 3 /\ o = 2.
      by exists (w + 1 - 2 * (w mod 2)); arith.
    exists o => [|x c v z z']; first lia.
    case: Rows => [|[|[|]]] [-> ->].
    all: rewrite /g /pair !set_same !set_other; try lia.
    all: by rewrite ?(product_comm c _ (G _ z)) ?(product_comm c _ (G _ z')); lia.
  Qed.

  Lemma row_steers j w M a : 0 <= j < n -> 0 <= w < 4 -> y j w t <> y' j w t ->
    (forall D, spread_parts words (2 ^ 64) D (4%Z * (1 / (2 ^ 64)%Z)) -> spread_parts words M D a)
      ->
    steered 256 n (fun c k j => g y c k j - g y' c k j) j M a.
  Proof.
    move=> J W Ne Weaken; have [o O Step] := partner j w (proj1 J) W; exists (4 * j + o); first lia.
    split=> [c v z j' J' Other|v]; first by rewrite /g /pair !set_other; lia.
    refine (Weaken _ _) => P Const.
    refine (complex_spread (y j o t) (y' j o t) _ _ v.[4 * j + w] (Y j w t) (Y' j w t) Ne P _).
    move=> z z' c Pz Pz'; have [x X] := Const z z' c Pz Pz'; exists x.
    by move: (Step y c v z z') (Step y' c v z z'); lia.
  Qed.

  Lemma sums_at k v (c : bool) : let i := if c then 0 else 8 in
    complex_sums k v n (i + t) = sum_below n (g v c k) mod 2 ^ 64 /\
    complex_sums k v n (16 + i + t) = sum_below n (fun j => (n - j) * g v c k j) mod 2 ^ 64.
  Proof.
    have at_track i : i mod 8 = 0 -> (i + t) mod 8 = t by arith.
    by case: c; cbv zeta; split; rewrite /complex_sums at_track //;
      repeat case: Z.ltb_spec => ?; try lia.
  Qed.

  Lemma parity_at k v w : 0 <= w < 4 ->
    complex_sums k v n (32 + 8 * w + t) = parity n (fun j => v j w t).
  Proof.
    move=> W; rewrite /complex_sums.
    have [-> ->] : (32 + 8 * w + t) mod 8 = t /\ (32 + 8 * w + t) / 8 - 4 = w by arith.
    by case: Z.ltb_spec => [|_]; [lia | case: Z.ltb_spec => //; lia].
  Qed.

  Lemma block_collision j w : 0 <= j < n -> 0 <= w < 4 -> y j w t <> y' j w t ->
    (Pr (several 256 words)
        (fun k => forallb (fun i => complex_sums k y n i =? complex_sums k y' n i) (below 64))
     <= (2 ^ 14)%Z / (2 ^ 128)%Z)%Q.
  Proof.
    move=> J W D; refine (Pr_witness _ _ _ _ _) => [|k _ Agree]; first by vm_compute.
    have [|i [I Ne] D'] := second_difference n j (fun i => y i w t) (fun i => y' i w t) J D.
      by rewrite -(parity_at k y) // -(parity_at k y') //; apply: all_agree Agree _; lia.
    have Fine := row_steers j w _ _ J W D (fun _ S => S).
    have Coarse :=
      row_steers i w _ _ I W D' (fun E => parts_coarser _ (2 ^ 59) 32 E _ eq_refl eq_refl).
    refine (Qle_trans _ _ _ (two_stripes _ _ _ j i _ _ _ Stripes J I Ne Coarse Fine _) _);
      last by vm_compute.
    clear Agree Fine Coarse => k' c Agree; have [A B] := sums_at k' y c; have [A' B'] :=
      sums_at k' y' c.
    by apply: sums_agree; rewrite -?A -?A' -?B -?B'; apply: all_agree Agree _; case: (c); lia.
  Qed.
End Track.
