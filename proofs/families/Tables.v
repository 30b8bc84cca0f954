(** Tabulation and tornado, from what holds for lists of characters. *)
From Hashfam Require Import common.Bits common.Linear.
From Hashfam Require Import families.Definitions families.Modular families.Characters.

Section Keys.
  Context {C K : Type} (F : family C K) (U : Z -> Prop) (k : Z).
  Hypothesis H : spread F k 1 1.

  Definition one_to_one (encode : Z -> K) :=
    (forall x, U x -> universe F (encode x)) /\ forall x y, U x -> U y -> encode x = encode y -> x
      = y.

  Lemma spread_encoded encode : one_to_one encode ->
    spread {| draws := draws F; universe := U; range := range F; hash f x :=
      hash F f (encode x) |} k 1 1.
  Proof.
    case: H => - [some inside] bound [into inj]; split; first by split=> //= *; auto.
    move=> points [few [distinct /Forall_forall keys]]; cbn [draws range].
    pose encoded := map (fun p => (encode (fst p), snd p)) points.
    have /bound: allowed F k encoded.
      rewrite /allowed size_map map_map /= -(map_map fst encode); split=> //; split.
        by apply: NoDup_map_in => // x y /keys + /keys; apply: inj.
      by apply/Forall_map/Forall_forall => x /keys /into.
    rewrite size_map; congr (_ * _ <= _); apply: count_ext => f _.
    by rewrite /encoded; elim: (points) => //= - [x v] l ->.
  Qed.

  (** The encoding may itself be drawn. *)
  Lemma spread_drawn {B} (S : list B) encode : S <> [] -> (forall s, one_to_one (encode s)) ->
    spread {| draws := list_prod (draws F) S; universe := U; range := range F;
              hash f x := hash F (fst f) (encode (snd f) x) |} k 1 1.
  Proof.
    move=> /size_gt0 S0 ok; have [[/size_gt0 some inside] _] := H; split.
      split=> /= [|[f s] x /in_prod_iff [? _] ?]; first by rewrite size_gt0 size_prod; lia.
      by apply: inside => //; apply: (proj1 (ok s)).
    move=> points fine; cbn [draws range].
    rewrite count_prod count_swap size_prod (Z.mul_1_l (_ * _)) (Z.mul_comm (size _)).
    apply: sum_bound => s _; rewrite -[X in _ <= X]Z.mul_1_l.
    exact: (proj2 (spread_encoded _ (ok s)) points fine).
  Qed.
End Keys.

Lemma entry_bound_power m : exists l, 0 <= l /\ entry_bound m = 2 ^ l.
Proof.
  rewrite /entry_bound /is_power_of_two; case: Z.eqb_spec => ?; last by exists 64.
  by exists (Z.log2 m); split=> //; apply: Z.log2_nonneg.
Qed.

Lemma to_range_even m : 0 < m -> even_fold (to_range m) (entry_bound m) m.
Proof.
  rewrite /to_range /entry_bound => m0; case: is_power_of_two; last exact: scale_even.
  by apply: even_fold_ext (scale_even m m m0 m0) => h; rewrite Z.div_mul; lia.
Qed.

Lemma below_succ n : 0 <= n -> below (Z.succ n) = below n ++ [n].
Proof. by move=> n0; rewrite /below Z2Nat.inj_succ // seq_S map_app /= Z2Nat.id. Qed.

Lemma below_shift n : 0 <= n -> below (Z.succ n) = 0 :: map Z.succ (below n).
Proof.
  move=> n0; rewrite /below Z2Nat.inj_succ //= -seq_shift !map_map; congr cons.
  by apply: map_ext; lia.
Qed.

Lemma key_digits b key_bits x : 0 < b -> 0 < key_bits -> 0 <= x < 2 ^ key_bits ->
  0 <= x < (2 ^ b) ^ ceil_div key_bits b.
Proof.
  move=> b0 ? ?; have ? := ceil_div_spec key_bits b b0; rewrite -Z.pow_mul_r; try nia.
  by have := Z.pow_le_mono_r 2 key_bits (b * ceil_div key_bits b); lia.
Qed.

Lemma digits_fit b n bits x : 0 < b -> 0 <= n -> b * n < bits + b -> 0 <= x < 2 ^ bits ->
  fits (map (fun i => Z.min b (bits - i * b)) (below n)) (digits (2 ^ b) (Z.to_nat n) x).
Proof.
  move=> b0 n0; move: bits x; pattern n; apply: natlike_ind n0 => [*|{}n n0 IH bits x ? ?].
    by constructor.
  rewrite below_shift // Z2Nat.inj_succ //=; constructor.
    have := Z.mod_pos_bound x (2 ^ b); have := Z.mod_le x (2 ^ b).
    by rewrite Z.sub_0_r; case: (Z.min_spec b bits) => - [_ ->]; lia.
  have [->|?] := Z.eq_dec n 0; first by constructor.
  rewrite map_map (map_ext _ (fun i => Z.min b (bits - b - i * b))); first lia.
  apply: IH; first lia.
  split; [apply: Z.div_pos|apply: Z.div_lt_upper_bound]; try lia.
  by rewrite -Z.pow_add_r ?Zplus_minus; nia.
Qed.

Lemma tabulation_proof b key_bits m : 0 < b -> 0 < key_bits -> 0 < m ->
  folded_from (tabulation b key_bits m) (entry_bound m) 3.
Proof.
  move=> b0 bits0 m0; have := to_range_even m m0; rewrite /tabulation.
  have [l [l0 ->]] := entry_bound_power m => even.
  have := ceil_div_spec key_bits b b0; have := key_digits b key_bits _ b0 bits0.
  move: (ceil_div _ _) => c long spec; have c0: 0 < c by nia.
  pose widths := map (fun i => Z.min b (key_bits - i * b)) (below c).
  have some: widths <> [] by rewrite size_gt0 size_map size_below; lia.
  have encode: one_to_one (on_characters l widths) (fun x => 0 <= x < 2 ^ key_bits)
                          (digits (2 ^ b) (Z.to_nat c)).
    split=> [x ?|x y /long ? /long ?]; first by apply: digits_fit; lia.
    by apply: digits_inj; rewrite ?Z2Nat.id; lia.
  have := spread_encoded _ _ 3 (on_characters_spread l l0 widths some) _ encode.
  rewrite [draws _]/= map_map => H.
  by apply: folded_claims H => //=; lia.
Qed.

(** If three keys' values fix a fourth's, then m^3 of the m^4 tuples hold all the probability. *)
Lemma not_four_independent {C K} (F : family C K) (c : Q) x1 x2 x3 x4 (fourth : Z -> Z -> Z -> Z) :
  allowed F 4 [(x1, 0); (x2, 0); (x3, 0); (x4, 0)] ->
  (forall f, hash F f x4 = fourth (hash F f x1) (hash F f x2) (hash F f x3)) ->
  0 < range F -> independent F 4 c -> (range F <= c)%Q.
Proof.
  case: c => a b keys fixed m0 /(independent_spread F 4 _ a (Zpos b) m0 eq_refl (Qmake_Qdiv a b)).
  case=> - [/size_gt0 some inside] H; pose V := below (range F).
  have: Zpos b * range F ^ 4 * count (draws F) (fun _ => true)
        <= size (list_prod (list_prod V V) V) * (a * size (draws F)).
    apply: (count_cover _ _ _
      (fun '(u, v, w) => hits F [(x1, u); (x2, v); (x3, w); (x4, fourth u v w)])).
        lia.
      move=> f drawn _; exists (hash F f x1, hash F f x2, hash F f x3).
      rewrite /= fixed !Z.eqb_refl; split=> //; case: keys => _ [_ /Forall_forall /= keys].
      by repeat apply: in_prod; apply/in_below/inside; auto.
    by move=> [[u v] w] _; apply: (H [(x1, u); (x2, v); (x3, w); (x4, fourth u v w)]).
  rewrite count_true !size_prod size_below /Qle; cbn [Qnum Qden inject_Z]; first lia.
  move=> bound; apply/(Z.mul_le_mono_pos_r _ _ (range F ^ 3 * size (draws F))); lia.
Qed.

Lemma tabulation_limit_proof b key_bits m c : 0 < b < key_bits -> is_power_of_two m = true ->
  independent (tabulation b key_bits m) 4 c -> (m <= c)%Q.
Proof.
  move=> [b0 two] power; have m0: 0 < m.
    by move: power (Z.log2_nonneg m); rewrite /is_power_of_two; lia.
  have B2: 2 ^ 1 <= 2 ^ b by apply: Z.pow_le_mono_r; lia.
  have: 2 ^ Z.succ b <= 2 ^ key_bits by apply: Z.pow_le_mono_r; lia.
  rewrite Z.pow_succ_r => [|?]; first lia.
  apply: (not_four_independent (tabulation b key_bits m) c (0 + 0 * 2 ^ b) (1 + 0 * 2 ^ b)
            (0 + 1 * 2 ^ b) (1 + 1 * 2 ^ b) (fun u v w => Z.lxor u (Z.lxor v w))) => //.
    by split=> //; split; cbn [map fst]; repeat constructor; cbn [In]; lia.
  move=> T; cbn [tabulation hash]; rewrite /to_range power.
  have [n ->]: exists n, Z.to_nat (ceil_div key_bits b) = S (S n).
    by exists (Z.to_nat (ceil_div key_bits b - 2)); have := ceil_div_spec key_bits b b0; nia.
  cbn [digits]; rewrite !Z_mod_plus_full !Z.div_add; try lia.
  rewrite !(Z.div_small 0) ?(Z.div_small 1) ?Z.add_0_l; try lia.
  rewrite !(Z.div_small 0) ?(Z.div_small 1); try lia.
  by case: T => [|t0 [|t1 T]]; cbn [xor_of_entries]; xor_identity.
Qed.

Section Tornado.
  Variables (b d key_bits : Z) (St : list (list Z)).
  Hypothesis b0 : 0 < b.
  Let character x i := x / 2 ^ (b * i) mod 2 ^ b.
  Let prefix n x :=
    fold_left (fun y j => y ++ [Z.lxor (character x j) (steering b d key_bits St y j)]) (below n)
      [].

  Lemma prefix_succ n x : 0 <= n ->
    prefix (Z.succ n) x = prefix n x ++
      [Z.lxor (character x n) (steering b d key_bits St (prefix n x) n)].
  Proof. by move=> n0; rewrite /prefix below_succ // fold_left_app. Qed.

  Lemma steering_bound y j : 0 <= steering b d key_bits St y j < 2 ^ b.
  Proof.
    rewrite /steering; case: Z.ltb; first lia.
    elim: (below j) => [|i l IH]; cbn [map fold_right]; first lia.
    by apply: lxor_bound IH; apply: Z.mod_pos_bound; lia.
  Qed.

  Lemma prefix_fits n x : 0 <= n -> fits (repeat b (Z.to_nat n)) (prefix n x).
  Proof.
    move: n; apply: natlike_ind => [|n n0 IH]; first by constructor.
    rewrite prefix_succ // Z2Nat.inj_succ //= repeat_cons; apply: Forall2_app IH _.
    by constructor=> //; apply: lxor_bound (steering_bound _ _); apply: Z.mod_pos_bound; lia.
  Qed.

  (** Each twist depends only on earlier characters, so it can be undone. *)
  Lemma prefix_inj n x y :
    0 <= n -> prefix n x = prefix n y -> x mod 2 ^ (b * n) = y mod 2 ^ (b * n).
  Proof.
    move: n; apply: natlike_ind => [|n n0 IH]; first by rewrite Z.mul_0_r !Z.mod_1_r.
    rewrite !prefix_succ // => /app_inj_tail_iff [same]; rewrite same => /lxor_cancel last.
    have ?: 0 <= b * n by lia.
    by rewrite Z.mul_succ_r Z.pow_add_r ?Z.rem_mul_r -?/(character _ n) ?last ?IH //; lia.
  Qed.
End Tornado.

Lemma tornado_proof b d key_bits m : 0 < b -> 0 <= d -> 0 < key_bits -> 0 < m ->
  folded_from (tornado b d key_bits m) (entry_bound m) 3.
Proof.
  move=> b0 d0 bits0 m0; have := to_range_even m m0; rewrite /tornado.
  have [l [l0 ->]] := entry_bound_power m => even.
  have spec := ceil_div_spec key_bits b b0; set c := ceil_div _ _ in spec *; have c0: 0 < c by nia.
  pose widths := repeat b (Z.to_nat (c + d)); set S := each (map _ _).
  have some: widths <> [] by rewrite size_gt0 /size repeat_length; lia.
  have S0: S <> [].
    apply/size_gt0/each_nonempty/Forall_map/Forall_forall => i /in_below ?.
    by apply/tables_nonempty/Z.pow_pos_nonneg; nia.
  have encode St : one_to_one (on_characters l widths) (fun x => 0 <= x < 2 ^ key_bits)
                              (derived_key b d key_bits St).
    split=> [x _|x y ? ?]; first by apply: prefix_fits; lia.
    have ?: 2 ^ key_bits <= 2 ^ (b * (c + d)) by apply: Z.pow_le_mono_r; nia.
    by move/prefix_inj; rewrite -/c !Z.mod_small; lia.
  have := spread_drawn _ _ 3 (on_characters_spread l l0 widths some) S _ S0 encode.
  have ->: draws (on_characters l widths) = several (Z.to_nat (c + d)) (tables b (2 ^ l)).
    by rewrite /widths /several /=; congr each; elim: (Z.to_nat _) => //= n ->.
  move/(folded_claims _ (to_range m) m) => /(_ ltac:(simpl; lia) m0 even ltac:(lia)).
  by apply: folded_from_ext => - [].
Qed.
