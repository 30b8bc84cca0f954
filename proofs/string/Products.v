(** Lemma 2, and what it says of NH and of the product of half words. *)
From Hashfam Require Export string.Spread.

Lemma shifted M y z z' : 0 <= z < z' -> z' < M ->
  (y + z') mod M = (y + z) mod M + (z' - z) \/ (y + z') mod M = (y + z) mod M + (z' - z - M).
Proof.
  move=> Z Z'; have := Z.mod_pos_bound (y + z) M; have := Z.div_mod (y + z) M.
  case: (Z.lt_ge_cases ((y + z) mod M + (z' - z)) M); [left | right]; symmetry.
    by apply: (Z.mod_unique _ _ ((y + z) / M)); lia.
  by apply: (Z.mod_unique _ _ ((y + z) / M + 1)); lia.
Qed.

Lemma shift_injective M y y' z : 0 <= y < M -> 0 <= y' < M -> y <> y' ->
  (y + z) mod M <> (y' + z) mod M.
Proof. by move=> Y Y' Ne /congruent D; have /divide_small := D ltac:(lia); lia. Qed.

(** The second factors are fixed and distinct. *)
Lemma product_spread M y y' B B' : 0 <= B < M -> 0 <= B' < M -> B <> B' ->
  spread (below M) (M * M) (fun z => (y + z) mod M * B - (y' + z) mod M * B') (1 / M).
Proof.
  move=> Br Br' Ne P Const; apply: Pr_unique => [|z z' Z Z' Pz Pz']; first lia.
  have move_small t : 0 < t < M -> ~ (M * M | t * B - t * B') /\ ~ (M * M | t * B + (M - t) * B')
                                   /\ ~ (M * M | t * B' + (M - t) * B).
    move=> T; have mix a b : 0 <= a < M -> 0 <= b < M -> a <> b -> 0 < t * a + (M - t) * b < M * M.
      by nia.
    have := mix B B'; have := mix B' B => U V; split; last by split=> /divide_small; lia.
    have : 0 <= t * B < M * M /\ 0 <= t * B' < M * M /\ t * B <> t * B' by clear U V mix; nia.
    by move=> Small /divide_small; lia.
  have [|A1 [A2 A3]] := move_small (z' - z); first lia.
  have [|A4 _] := move_small (M - (z' - z)); first lia.
  case: (Const z' z Pz' Pz) => k.
  case: (shifted M y z z' Z Z') => ->; case: (shifted M y' z z' Z Z') => -> K.
  - by apply: A1; exists k; lia.
  - by apply: A2; exists k; lia.
  - by apply: A3; exists (- k); lia.
  - by apply: A4; exists (- k); lia.
Qed.

Lemma pair_spread M y0 y1 y0' y1' :
  0 <= y0 < M -> 0 <= y1 < M -> 0 <= y0' < M -> 0 <= y1' < M -> (y0, y1) <> (y0', y1') ->
  spread (below M ** below M) (M * M)
    (fun '(z0, z1) => (y0 + z0) mod M * ((y1 + z1) mod M) - (y0' + z0) mod M * ((y1' + z1) mod M))
    (1 / M).
Proof.
  move=> Y0 Y1 Y0' Y1' Ne P Const; have bound x := Z.mod_pos_bound x M ltac:(lia).
  case: (Z.eq_dec y1 y1') => [E|/shift_injective D].
    have /shift_injective D : y0 <> y0' by congruence.
    apply: Pr_second => z0;
      apply: (product_spread M y1 y1' _ _ (bound _) (bound _) (D M z0 Y0 Y0')).
    by move=> x y X Y; have [k K] := Const _ _ X Y; exists k; lia.
  apply: Pr_first => z1; apply: (product_spread M y0 y0' _ _ (bound _) (bound _) (D M z1 Y1 Y1')).
  by move=> x y; apply: Const.
Qed.

Lemma one_product M y0 y1 y0' y1' c :
  0 <= y0 < M -> 0 <= y1 < M -> 0 <= y0' < M -> 0 <= y1' < M -> (y0, y1) <> (y0', y1') ->
  (Pr (below M ** below M) (fun '(z0, z1) =>
     ((y0 + z0) mod M * ((y1 + z1) mod M) - (y0' + z0) mod M * ((y1' + z1) mod M)) mod
       (M * M) =? c)%Z
   <= 1 / M)%Q.
Proof.
  move=> Y0 Y1 Y0' Y1' Ne; apply: (pair_spread M y0 y1 y0' y1') => // -[a b] [a' b'] X Y.
  by apply/congruent; [nia | lia].
Qed.

Lemma half_product_spread y y' : 0 <= y < 2 ^ 64 -> 0 <= y' < 2 ^ 64 -> y <> y' ->
  spread words (2 ^ 64) (fun z => half_product y z - half_product y' z) (1 / (2 ^ 32)%Z).
Proof.
  move=> Y Y' Ne P Const.
  pose R := fun '(h, l) => (0 <=? l) && (l <? 2 ^ 32) && P (2 ^ 32 * h + l).
  have -> : Pr words P == Pr (below (2 ^ 32) ** below (2 ^ 32)) R.
    rewrite !Pr_mean -mean_digits //; apply: mean_eq => z _; rewrite /R -Z.div_mod //.
    by have [/Z.leb_le -> /Z.ltb_lt ->] := Z.mod_pos_bound z (2 ^ 32) eq_refl.
  apply: (pair_spread (2 ^ 32) (y / 2 ^ 32) (y mod 2 ^ 32) (y' / 2 ^ 32) (y' mod 2 ^ 32));
    try by [arith | case; arith].
  have halves h l : (0 <=? l) && (l <? 2 ^ 32) = true ->
      (2 ^ 32 * h + l) / 2 ^ 32 = h /\ (2 ^ 32 * h + l) mod 2 ^ 32 = l.
    by arith.
  move=> [h l] [h' l'] /andb_prop [/(halves h) [H L] X] /andb_prop [/(halves h') [H' L'] X'].
  by have [k] := Const _ _ X X'; rewrite /half_product !lo_mod !hi_div H L H' L'; exists k; lia.
Qed.

(** Key word i meets one product, whose other factor has the index i'. *)
Lemma NH_step v y n i i' z z' : 0 <= i < 2 * n -> i' = i + 1 - 2 * (i mod 2) ->
  (2 ^ 128 | NH (set v i z) y n - NH (set v i z') y n
             - ((y i + z) mod 2 ^ 64 - (y i + z') mod 2 ^ 64) * ((y i' + v.[i']) mod 2 ^ 64)).
Proof.
  move=> I I'; rewrite /NH; set f := (fun j : Z => _); set g := (fun j : Z => _).
  have [j J] : exists j, i = 2 * j /\ i' = 2 * j + 1 \/ i = 2 * j + 1 /\ i' = 2 * j.
    by exists (i / 2); arith.
  clear I'; rewrite !(Z.mod_eq (sum_below _ _)) //;
    exists (sum_below n g / 2 ^ 128 - sum_below n f / 2 ^ 128).
  have : sum_below n f - sum_below n g = f j - g j.
    by apply: sum_one => [|h H Ne]; rewrite /f /g ?set_other; lia.
  by rewrite {2}/f {2}/g; case: J => -[? ?]; subst i i'; rewrite !set_same !set_other; lia.
Qed.

Lemma NH_unused v y n i z : 0 <= i -> 2 * n <= i -> NH (set v i z) y n = NH v y n.
Proof. by move=> I N; congr (_ mod _); apply: sum_below_ext => j J; rewrite !set_other; lia. Qed.

Lemma NH_ext v y y' n : (forall i, 0 <= i < 2 * n -> y i = y' i) -> NH v y n = NH v y' n.
Proof. by move=> E; congr (_ mod _); apply: sum_below_ext => j J; rewrite !E; lia. Qed.

Lemma NH_spread keys y y' n i : 0 <= i < 2 * n -> 2 * n <= Z.of_nat keys ->
  0 <= y i < 2 ^ 64 -> 0 <= y' i < 2 ^ 64 -> y i <> y' i ->
  spread (several keys words) (2 ^ 128) (fun z => NH z y n - NH z y' n) (1 / (2 ^ 64)%Z).
Proof.
  move=> I Keys Y Y' Ne; pose o := i + 1 - 2 * (i mod 2).
  have [O Back] : 0 <= o < 2 * n /\ i = o + 1 - 2 * (o mod 2).
    by rewrite /o; arith.
  apply: (spread_redraw _ _ o) => [|v]; first lia.
  have bound x := Z.mod_pos_bound x (2 ^ 64) eq_refl.
  have := product_spread _ (y o) (y' o) _ _ (bound _) (bound _)
    (shift_injective _ _ _ v.[i] Y Y' Ne).
  move/spread_change; apply=> z z' [k K].
  have [a A] := NH_step v y n o i z z' O Back; have [b B] := NH_step v y' n o i z z' O Back.
  by exists (k - a + b); lia.
Qed.
