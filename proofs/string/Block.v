(** Lemma 6: the sums of a block. *)
From Hashfam Require Import string.Products string.Stripes.

Lemma sums_bound k y n i : (forall j e t, 0 <= y j e t < 2 ^ 64) -> 0 <= sums k y n i < 2 ^ 64.
Proof.
  move=> Y; rewrite /sums; case: (i <? 8); first exact: Z.mod_pos_bound.
  by case: (i <? 16); [exact: Z.mod_pos_bound | case: (i <? 24); apply: parity_bound].
Qed.

Section Track.
  Context (y y' : Z -> Z -> Z -> Z) (n t : Z) (Stripes : n <= 64) (Track : 0 <= t < 8).
  Context (Y : forall j e t, 0 <= y j e t < 2 ^ 64) (Y' : forall j e t, 0 <= y' j e t < 2 ^ 64).

  Let g (y : Z -> Z -> Z -> Z) (k : list Z) j :=
    half_product (y j 0 t) k.[2 * j] + half_product (y j 1 t) k.[2 * j + 1].

  Lemma row_steers j e M a : 0 <= j < n -> 0 <= e < 2 ->
    spread words M (fun z => half_product (y j e t) z - half_product (y' j e t) z) a ->
    steered 128 n (fun _ k j => g y k j - g y' k j) j M a.
  Proof.
    move=> J E S; exists (2 * j + e); first lia.
    split=> [c v z j' J' Ne|v P Const]; first by rewrite /g !set_other; lia.
    refine (S P _) => z z' Pz Pz'; have [x] := Const z z' true Pz Pz'; rewrite /g.
    have [->|->] : e = 0 \/ e = 1 by lia.
      by rewrite Z.add_0_r !set_same !set_other; try lia; exists x; lia.
    by rewrite !set_same !set_other; try lia; exists x; lia.
  Qed.

  Lemma sums_at k v : sums k v n t = sum_below n (g v k) mod 2 ^ 64 /\
    sums k v n (8 + t) = sum_below n (fun j => (n - j) * g v k j) mod 2 ^ 64 /\
    forall e, 0 <= e < 2 -> sums k v n (16 + 8 * e + t) = parity n (fun j => v j e t).
  Proof.
    have at_track i : i mod 8 = 0 -> (i + t) mod 8 = t by arith.
    rewrite /sums (at_track 0) // at_track //.
    split; last split; [| |move=> e E; have [->|->] : e = 0 \/ e = 1 by lia];
      by rewrite ?at_track //; repeat case: Z.ltb_spec => ? //; lia.
  Qed.

  Lemma block_collision j e : 0 <= j < n -> 0 <= e < 2 -> y j e t <> y' j e t ->
    (Pr (several 128 words) (fun k => forallb (fun i => sums k y n i =? sums k y' n i) (below 32))
     <= 32 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> J E D; refine (Pr_witness _ _ _ _ _) => [|k _ Agree]; first by [].
    have [|i [I Ne] D'] := second_difference n j (fun i => y i e t) (fun i => y' i e t) J D.
      rewrite -(proj2 (proj2 (sums_at k y))) // -(proj2 (proj2 (sums_at k y'))) //.
      by apply: all_agree Agree _; lia.
    have Fine := half_product_spread _ _ (Y j e t) (Y' j e t) D.
    have Coarse := spread_coarser _ (2 ^ 59) 32 _ _ eq_refl eq_refl
                     (half_product_spread _ _ (Y i e t) (Y' i e t) D').
    refine (Qle_trans _ _ _ (two_stripes _ _ _ j i _ _ _ Stripes J I Ne
              (row_steers i e _ _ I E Coarse) (row_steers j e _ _ J E Fine) _) _);
                last by vm_compute.
    clear Agree => k' c Agree; have [A [B _]] := sums_at k' y; have [A' [B' _]] := sums_at k' y'.
    by apply: sums_agree; rewrite -?A -?A' -?B -?B'; apply: all_agree Agree _; lia.
  Qed.
End Track.
