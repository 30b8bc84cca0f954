(** Lemma C: one complex product. *)
From Hashfam Require Export string.Stripes fingerprint.Definitions.

Lemma norm_twos w a b : 0 <= w -> Z.abs a < 2 ^ w -> Z.abs b < 2 ^ w -> a <> 0 \/ b <> 0 ->
  exists e h, 0 <= e < 2 * w /\ a * a + b * b = 2 ^ e * (2 * h + 1).
Proof.
  move=> W; move: w W a b; apply: natlike_ind => [|w W IH] a b; first lia.
  rewrite Z.pow_succ_r //; case: (Z.Even_or_Odd a) (Z.Even_or_Odd b) => -[x ->] [] [y ->] A B Ne.
  - have [| | |e [h [E H]]] := IH x y; try lia.
    by exists (e + 2), h; rewrite Z.pow_add_r; lia.
  - by exists 0, (2 * (x * x + y * y + y)); lia.
  - by exists 0, (2 * (x * x + y * y + x)); lia.
  - by exists 1, (x * x + y * y + x + y); lia.
Qed.

(** Numbers with 32-bit parts have no product that is 0 mod 2^64. *)
Lemma no_zero_divisors a b c d :
  Z.abs a < 2 ^ 32 -> Z.abs b < 2 ^ 32 -> Z.abs c < 2 ^ 32 -> Z.abs d < 2 ^ 32 ->
  a <> 0 \/ b <> 0 -> c <> 0 \/ d <> 0 -> (2 ^ 64 | a * c - b * d) -> ~ (2 ^ 64 | a * d + b * c).
Proof.
  move=> A B C D /(norm_twos 32) [] // e [h [E H]] /(norm_twos 32) [] // e' [h' [E' H']] [x X]
    [y Y].
  have : (a * a + b * b) * (c * c + d * d) = 2 ^ 128 * (x * x + y * y).
    transitivity ((a * c - b * d) * (a * c - b * d) + (a * d + b * c) * (a * d + b * c));
      first ring.
    by rewrite X Y; ring.
  have -> : 2 ^ 128 = 2 ^ e * 2 ^ e' * 2 ^ 1 * 2 ^ (127 - e - e').
    by rewrite -!Z.pow_add_r; try lia; congr (2 ^ _); lia.
  have Pos : 2 ^ e * 2 ^ e' <> 0 by apply/Z.neq_mul_0; lia.
  rewrite H H';
    move: (2 ^ e) (2 ^ e') (2 ^ (127 - e - e')) (x * x + y * y) Pos => m m' r n Pos Norm.
  suff : 2 * (2 * h * h' + h + h') + 1 = 2 * (r * n) by move: (_ + h') (r * n); clear; lia.
  by apply/(Z.mul_cancel_l _ _ _ Pos); clear -Norm; lia.
Qed.

Definition keyed (y z : Z) : Z := (y + z) mod 2 ^ 32.

Lemma G_keyed y z : G y z = (keyed (y mod 2 ^ 32) (z mod 2 ^ 32), keyed (y / 2 ^ 32) (z / 2 ^ 32)).
Proof. by rewrite /G !lo_mod !hi_div. Qed.

Lemma keyed_bound y z : 0 <= keyed y z < 2 ^ 32.
Proof. exact: Z.mod_pos_bound. Qed.

Lemma keyed_apart y y' z z' : 0 <= y < 2 ^ 64 -> 0 <= y' < 2 ^ 64 -> y <> y' ->
  keyed (y mod 2 ^ 32) z - keyed (y' mod 2 ^ 32) z <> 0 \/
  keyed (y / 2 ^ 32) z' - keyed (y' / 2 ^ 32) z' <> 0.
Proof.
  move=> Y Y' Ne; rewrite /keyed.
  by case: (Z.eq_dec (y / 2 ^ 32) (y' / 2 ^ 32)); [left | right]; arith.
Qed.

Lemma keyed_comm y z : keyed y z = keyed z y.
Proof. by rewrite /keyed Z.add_comm. Qed.

(** Whether one sum has wrapped and the other has not fixes their distance. *)
Lemma keyed_distance y y' z z' : (keyed y' z <? keyed y z) = (keyed y' z' <? keyed y z') ->
  keyed y' z' = keyed y' z + (keyed y z' - keyed y z).
Proof. by rewrite /keyed; arith. Qed.

(** The second factors come from distinct words u and u', under a fixed key. *)
Lemma complex_spread y y' u u' key : 0 <= u < 2 ^ 64 -> 0 <= u' < 2 ^ 64 -> u <> u' ->
  spread_parts words (2 ^ 64)
    (fun c z => product_part c (G y z) (G u key) - product_part c (G y' z) (G u' key))
    (4%Z * (1 / (2 ^ 64)%Z)).
Proof.
  move=> U U' Ne P Const.
  pose low z := keyed (y' mod 2 ^ 32) (z mod 2 ^ 32) <? keyed (y mod 2 ^ 32) (z mod 2 ^ 32).
  pose high z := keyed (y' / 2 ^ 32) (z / 2 ^ 32) <? keyed (y / 2 ^ 32) (z / 2 ^ 32).
  refine (Pr_cases _ 4 (fun z => Z.b2z (low z) + 2 * Z.b2z (high z)) _ _ _ _ _) => [|z|n];
    first lia.
    by case: (low z); case: (high z).
  refine (Pr_unique _ _ _ _) => [|z z' Z Z' /andb_prop [Pz Cz] /andb_prop [Pz' Cz']]; first lia.
  have [/keyed_distance Low /keyed_distance High] : low z = low z' /\ high z = high z'.
    move: Cz Cz' => /Z.eqb_eq <- /Z.eqb_eq; clear.
    by case: (low z); case: (low z'); case: (high z); case: (high z').
  move: (Const z z' true Pz Pz') (Const z z' false Pz Pz'); rewrite !G_keyed /product_part Low High.
  clear Const Low High Cz Cz' low high => -[r R] [i I].
  have small a b a' b' : Z.abs (keyed a b - keyed a' b') < 2 ^ 32.
    by move: (keyed_bound a b) (keyed_bound a' b'); clear; lia.
  apply: (no_zero_divisors
    (keyed (y mod 2 ^ 32) (z mod 2 ^ 32) - keyed (y mod 2 ^ 32) (z' mod 2 ^ 32))
    (keyed (y / 2 ^ 32) (z / 2 ^ 32) - keyed (y / 2 ^ 32) (z' / 2 ^ 32))
    (keyed (u mod 2 ^ 32) (key mod 2 ^ 32) - keyed (u' mod 2 ^ 32) (key mod 2 ^ 32))
    (keyed (u / 2 ^ 32) (key / 2 ^ 32) - keyed (u' / 2 ^ 32) (key / 2 ^ 32))) => //.
  - by rewrite !(keyed_comm (y mod _)) !(keyed_comm (y / _)); apply: keyed_apart; lia.
  - exact: keyed_apart.
  - by exists r; rewrite -R; ring.
  - by exists i; rewrite -I; ring.
Qed.

Lemma product_comm c x y : product_part c x y = product_part c y x.
Proof. by case: x y c => a b [a' b'] [] /=; lia. Qed.

Lemma parts_coarser {A} (l : list A) N K D e : 0 < N -> 0 < K ->
  spread_parts l (N * K) D e -> spread_parts l N D (K * (K * e)).
Proof.
  move=> Np Kp S P Const; have Range c x := Z.mod_pos_bound (D c x / N) K Kp.
  apply: (Pr_cases l K _ _ _ _ (Range true)) => [|m]; first lia.
  apply: (Pr_cases l K _ _ _ _ (Range false)) => [|n]; first lia.
  apply: S => x y c /andb_prop [/andb_prop [X Mx] Nx] /andb_prop [/andb_prop [Y My] Ny].
  by apply: divide_finer (Const x y c X Y) _ => //; case: c; lia.
Qed.

Lemma one_complex_product y0 y1 y0' y1' re im :
  0 <= y0 < 2 ^ 64 -> 0 <= y1 < 2 ^ 64 -> 0 <= y0' < 2 ^ 64 -> 0 <= y1' < 2 ^ 64 ->
  (y0, y1) <> (y0', y1') ->
  let D c z0 z1 :=
    (product_part c (G y0 z0) (G y1 z1) - product_part c (G y0' z0) (G y1' z1)) mod 2 ^ 64 in
  (Pr (words ** words) (fun '(z0, z1) => (D true z0 z1 =? re) && (D false z0 z1 =? im))%Z
   <= 4%Z * (1 / (2 ^ 64)%Z))%Q.
Proof.
  move=> Y0 Y1 Y0' Y1' Ne D; case: (Z.eq_dec y1 y1') => [E|Ne1].
    have Ne0 : y0 <> y0' by congruence.
    refine (Pr_second _ _ _ _ _) => z0; refine (complex_spread y1 y1' _ _ z0 Y0 Y0' Ne0 _ _).
    move=> z z' c X X'; rewrite !(product_comm c _ (G _ z0)); apply/congruent => //.
    by change (D c z0 z = D c z0 z'); clearbody D; case: c; lia.
  refine (Pr_first _ _ _ _ _) => z1; refine (complex_spread y0 y0' _ _ z1 Y1 Y1' Ne1 _ _).
  move=> z z' c X X'; apply/congruent => //.
  by change (D c z z1 = D c z' z1); clearbody D; case: c; lia.
Qed.
