(** Lemma A, and the chance that two strings agree in one half, given k. *)
From Hashfam Require Export string.Values fingerprint.Block.
From Hashfam Require Import string.Chain.

Lemma narrow_collision x x' : 0 <= x < 2 ^ 128 -> 0 <= x' < 2 ^ 128 -> x <> x' ->
  (Pr double_words (fun a => narrow a x =? narrow a x') <= 2 / (2 ^ 64)%Z)%Q.
Proof.
  move=> X X' Ne; rewrite /narrow; case: (Z.eq_dec (x mod 2 ^ 64) (x' mod 2 ^ 64)) => [E|Low].
    by rewrite Pr_never => [a|]; [rewrite -E; move: (top _) => T; arith | vm_compute].
  pose d := x mod 2 ^ 64 - x' mod 2 ^ 64.
  have Value y : (Pr double_words (fun a => top (a * d + 0) =? y mod 2 ^ 64)%Z <= 1 / (2 ^ 64)%Z)%Q.
    apply/Qle_lteq; right; refine (uniform_value _ _ _ _ (Z.mod_pos_bound y (2 ^ 64) eq_refl)).
    by refine (top_uniform_wide d (fun a => a * d) _ _ 0) => [|a]; rewrite /d; arith.
  pose gap := x' / 2 ^ 64 - x / 2 ^ 64.
  refine (Qle_trans _ _ _ (Pr_or _ _ _ _ _ _ _ (Value gap) (Value (gap - 1))) _);
    last by vm_compute.
  clear Value => a; have top_div y : top y = (y / 2 ^ 64) mod 2 ^ 64 by rewrite /top; clear; arith.
  rewrite !Z.eqb_eq !top_div !Zplus_mod_idemp_r !congruent // Z.add_0_r Z.mul_sub_distr_l /gap.
  move: (a * (x mod _)) (a * (x' mod _)) => S S' [m M].
  have [->|->] : (S - S') / 2 ^ 64 = S / 2 ^ 64 - S' / 2 ^ 64 \/
                 (S - S') / 2 ^ 64 = S / 2 ^ 64 - S' / 2 ^ 64 - 1 by clear; arith.
    by left; exists m; lia.
  by right; exists m; lia.
Qed.

Lemma narrow_bound a x : 0 <= narrow a x < 2 ^ 64.
Proof. exact: Z.mod_pos_bound. Qed.

Lemma same_offset d d' c : 0 <= d < 2 ^ 64 -> 0 <= d' < 2 ^ 64 ->
  ((d + c) mod 2 ^ 64 =? (d' + c) mod 2 ^ 64) = (d =? d').
Proof. by arith. Qed.

Lemma class_range L : 0 <= L -> 0 <= class L < 34.
Proof. by rewrite /class; do 2?case: Z.leb_spec => ?; arith. Qed.

Lemma half_range e k h s : 0 <= half e k h s < 2 ^ 64.
Proof. by case: h => -[a c] [q r]; apply: Z.mod_pos_bound. Qed.

Section Half.
  Context (s t : list Z) (e : Z) (k : list Z).

  Definition agreement : Q := Pr half_draws (fun h => half e k h s =? half e k h t).

  Lemma classes_differ : class (size s) <> class (size t) -> (agreement <= 1 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> Ne; have Cs := class_range _ (size_ge0 s); have Ct := class_range _ (size_ge0 t).
    refine (Pr_first _ _ _ _ _) => -[q r]; refine (Pr_second _ _ _ _ _) => a.
    refine (Pr_redraw 34 _ (class (size s)) _ _ Cs _) => c.
    refine (Pr_unique _ _ _ _) => [|z z']; first lia.
    rewrite /half !set_same !set_other; try lia.
    by move: (if size s <=? 16 then _ else _) ((_ + c.[_]) mod _) => d d'; clear; arith.
  Qed.

  (** The halves agree if the numbers x do, or else by Lemma A. *)
  Lemma through_x (x x' : list Z * Z -> Z) b :
    (forall qr, 0 <= x qr < 2 ^ 128 /\ 0 <= x' qr < 2 ^ 128) ->
    (forall a c qr, (half e k (a, c, qr) s =? half e k (a, c, qr) t) =
                    (narrow a (x qr) =? narrow a (x' qr))) ->
    (Pr (several 64 words ** below (2 ^ 126)) (fun qr => x qr =? x' qr) <= b)%Q ->
    (agreement <= b + 2 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> Range Same Merged; rewrite /agreement (Pr_exchange (double_words ** _)).
    refine (Pr_unless _ _ _ _ _ _ Merged _ _) => [|qr /Z.eqb_neq Ne]; first by vm_compute.
    refine (Pr_first _ _ _ _ _) => c; have [X X'] := Range qr.
    refine (Qle_trans _ _ _ (Pr_le _ _ _ _) (narrow_collision _ _ X X' Ne)) => a _.
    by rewrite -(Same a c).
  Qed.

  Lemma medium_agreement : 16 < size s <= 1024 -> 16 < size t <= 1024 ->
    class (size s) = class (size t) ->
    let key := if e =? 0 then firstn 128 k else skipn 128 k in
    (agreement <= indicator (medium key s =? medium key t) + 2 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> Ls Lt Class key;
      refine (through_x (fun _ => medium key s) (fun _ => medium key t) _ _ _ _).
    - by split; apply: Z.mod_pos_bound.
    - move=> a c [q r]; rewrite /half Class -/key; do 4?case: Z.leb_spec => ?; try lia.
      by apply: same_offset; apply: narrow_bound.
    - by rewrite Pr_mean mean_const; apply: Qle_refl.
  Qed.

  Context (S : bytes (2 ^ 64 - 1) s) (T : bytes (2 ^ 64 - 1) t).

  Definition block_sums v b := complex_sums k (wide_block v b) (wide_stripes (size v) b).

  Lemma long_agreement : 1024 < size s -> 1024 < size t ->
    size s <> size t \/
    size s = size t /\ (exists b i, 0 <= b < ceil_div (ceil_div (size s) 256) 64 /\ 0 <= i < 64 /\
                                    block_sums s b i <> block_sums t b i) ->
    (agreement <= 5 / (2 ^ 64)%Z + 2 / (2 ^ 64)%Z)%Q.
  Proof.
    have Size v : bytes (2 ^ 64 - 1) v -> 0 <= size v < 2 ^ 64 by case; have := size_ge0 v; lia.
    have Blocks v : bytes (2 ^ 64 - 1) v -> 0 <= ceil_div (ceil_div (size v) 256) 64 <= 2 ^ 51.
      by move=> /Size; rewrite /ceil_div; arith.
    move=> Ls Lt Apart.
    refine (through_x (fun qr => wide_long k (fst qr) (snd qr) s)
                      (fun qr => wide_long k (fst qr) (snd qr) t) _ _ _ _).
    - by split; apply/chain_range/Size.
    - move=> a c [q r]; rewrite /half /class; do 4?case: Z.leb_spec => ?; try lia.
      by apply: same_offset; apply: narrow_bound.
    - case: Apart => [Ne|[E [b [i [B [I Ne]]]]]].
        refine (Qle_trans _ _ _ (Pr_le _ _ _ _)
          (lengths_differ 64 32 (block_sums s) (block_sums t) _ _ _ _
                  (Blocks s S) (Blocks t T) (Size s S) (Size t T) Ne)).
        by move=> [q r] _ Same; exact Same.
      have U v (V : bytes (2 ^ 64 - 1) v) : 0 <= block_sums v b i < 2 ^ 64.
        by apply: complex_sums_bound => *; apply: stripe_words_bound V.
      refine (Qle_trans _ _ _ (Pr_le _ _ _ _) (sums_differ 64 32 (block_sums s) (block_sums t) _ _
                (size s) (size t) (Blocks s S) (Blocks t T) b i _ (Z.le_refl _) B I (U s S)
                  (U t T) Ne)).
        by move=> [q r] _ Same; exact Same.
      by rewrite E.
  Qed.
End Half.
