(** From the blocks' sums to x: the part of Lemma 7 that the fingerprint shares. *)
From Hashfam Require Import primes.Theorems.
From Hashfam Require Import string.Products string.Roots.

Local Notation p := (2 ^ 127 - 1).

Lemma chain_range q r n u B L : 0 <= L < 2 ^ 64 -> 0 <= chain q r n u B + L < 2 ^ 128.
Proof.
  rewrite /chain; elim/rev_ind: (below B) => [|b l _] /=; first lia.
  by rewrite fold_left_app /=; set h := (_ * r); arith.
Qed.

Definition value q n (u : Z -> Z -> Z) b := NH q (u b) n mod 2 ^ 126.
Definition terms q n u B L := L :: map (value q n u) (rev (below B)).

Lemma chain_polynomial q r n u B L : (p | chain q r n u B + L - evaluate (terms q n u B L) r).
Proof.
  rewrite /chain /terms; elim/rev_ind: (below B) => [|b l [x X]]; first by exists 0 => /=; lia.
  rewrite fold_left_app rev_unit; move: X => /= /(f_equal (Z.mul r)); rewrite -/(value q n u b).
  set h := fold_left _ _ _ => X.
  by rewrite Z.mod_eq //; exists (r * x - (h + value q n u b) * r / p); lia.
Qed.

Lemma terms_size q n u B L : 0 <= B -> size (terms q n u B L) = B + 1.
Proof. by move=> N; rewrite size_cons size_map /size rev_length -/(size _) size_below. Qed.

Section Chains.
  Context (keys : nat) (n : Z) (u u' : Z -> Z -> Z) (B B' L L' : Z).
  Context (Blocks : 0 <= B <= 2 ^ 51) (Blocks' : 0 <= B' <= 2 ^ 51).

  Let same := fun '(q, r) => chain q r n u B + L =? chain q r n u' B' + L'.

  Lemma terms_differ q i : ~ (p | nth i (terms q n u B L) 0 - nth i (terms q n u' B' L') 0) ->
    (Pr (below (2 ^ 126)) (fun r => same (q, r)) <= (2 ^ 51)%Z / (2 ^ 126)%Z)%Q.
  Proof.
    move=> Ne; refine (few_roots p _ _ _ _ i _ prime_127 _ _ _ Ne _); rewrite ?terms_size; try lia.
    move=> r /Z.eqb_eq E; have [x X] := chain_polynomial q r n u B L.
    by have [y Y] := chain_polynomial q r n u' B' L'; exists (y - x); lia.
  Qed.

  Lemma lengths_differ : 0 <= L < 2 ^ 64 -> 0 <= L' < 2 ^ 64 -> L <> L' ->
    (Pr (several keys words ** below (2 ^ 126)) same <= 5 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> Size Size' Ne; refine (Pr_second _ _ _ _ _) => q.
    refine (Qle_trans _ _ _ (terms_differ q 0 _) _); last by vm_compute.
    by move=> /= /divide_small; lia.
  Qed.

  Lemma sums_differ b i : B' = B -> 2 * n <= Z.of_nat keys -> 0 <= b < B -> 0 <= i < 2 * n ->
    0 <= u b i < 2 ^ 64 -> 0 <= u' b i < 2 ^ 64 -> u b i <> u' b i ->
    (Pr (several keys words ** below (2 ^ 126)) same <= 5 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> E Keys /in_below /in_rev /(In_nth _ _ 0) [place [Place At]] I U U' Ne.
    have Values := spread_zero _ _ _ _ (fun q => value q n u b =? value q n u' b)
      (spread_coarser _ (2 ^ 126) 4 _ _ eq_refl eq_refl
        (NH_spread keys (u b) (u' b) n i I Keys U U' Ne)).
    refine (Qle_trans _ _ _ (Pr_unless _ _ _ _ _ ((2 ^ 51)%Z / (2 ^ 126)%Z) (Values _) _ _) _);
      clear Values; [by move=> q /Z.eqb_eq /congruent; apply | by vm_compute | | by vm_compute].
    move=> q /Z.eqb_neq Values; refine (terms_differ q (S place) _).
    have term v X : nth (S place) (terms q n v B X) 0 = value q n v b.
      by rewrite /= (nth_indep _ 0 (value q n v 0)) ?map_length // map_nth At.
    have bound v : 0 <= value q n v b < 2 ^ 126 by apply: Z.mod_pos_bound.
    by rewrite E !term => /divide_small; move: (bound u) (bound u'); lia.
  Qed.
End Chains.
