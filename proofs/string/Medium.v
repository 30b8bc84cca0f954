(** Lemma 5: medium strings. *)
From Hashfam Require Import string.Products string.Words.

Section Medium.
  Context (s t : list Z) (S : bytes 1024 s) (T : bytes 1024 t).
  Let chunks (v : list Z) := ceil_div (size v) 16 - 1.
  Let NH_of k v := NH k (fun j => W v (8 * j)) (chunks v).
  Let ending v := W v (size v - 16) + 2 ^ 64 * W v (size v - 8).

  Lemma medium_equal k : (medium k s =? medium k t) = true ->
    (2 ^ 128 | NH_of k s - NH_of k t + (ending s - ending t)).
  Proof.
    by move=> /Z.eqb_eq /congruent [] // x X; exists x; rewrite /NH_of /ending /chunks; lia.
  Qed.

  Lemma medium_same_length : 16 < size s -> size s = size t -> s <> t ->
    (Pr (several 128 words) (fun k => medium k s =? medium k t) <= 1 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> Long E Ne; have Size := proj1 S.
    have Ws j := W_bound _ s j S; have Wt j := W_bound _ t j T.
    case: (same_or_differ (2 * chunks s) (fun j => W s (8 * j)) (fun j => W t (8 * j))).
      move=> Same; rewrite Pr_never // => k /medium_equal.
      rewrite /NH_of /ending {2}/chunks -E (NH_ext _ _ _ _ Same) Z.sub_diag => /divide_small.
      case: (medium_words_differ _ s t S T E Ne Long) => [[j /Same]|] //.
      move: (Ws (size s - 16)) (Ws (size s - 8)) (Wt (size s - 16)) (Wt (size s - 8)); lia.
    move=> [j J D];
      apply: (NH_spread 128 (fun j => W s (8 * j)) (fun j => W t (8 * j)) _ j J) => //.
      by rewrite /chunks /ceil_div; arith.
    move=> k k' /medium_equal [x X] /medium_equal [y Y]; exists (x - y).
    by move: X Y; rewrite /NH_of /chunks -E; lia.
  Qed.

  (** The last chunk of t has the factors A and B. Either A is 0, or it leaves one B. *)
  Lemma medium_fewer_chunks : 16 < size s -> size s + 16 <= size t ->
    (Pr (several 128 words) (fun k => medium k s =? medium k t) <= 2 / (2 ^ 64)%Z)%Q.
  Proof.
    move=> Long Longer; have Size := proj1 T; pose a := 2 * (chunks t - 1).
    have Place : 0 <= 2 * chunks s <= a /\ a + 2 = 2 * chunks t /\ a + 1 < 128.
      by rewrite /a /chunks /ceil_div; arith.
    have Even : a = a + 1 + 1 - 2 * ((a + 1) mod 2) by rewrite /a; arith.
    clearbody a; pose A (k : list Z) := (W t (8 * a) + k.[a]) mod 2 ^ 64.
    have -> : (2 / (2 ^ 64)%Z == 1 / (2 ^ 64)%Z + 1 / (2 ^ 64)%Z)%Q by [].
    apply: (Pr_or _ (fun k => A k =? 0) (fun k => negb (A k =? 0) && (medium k s =? medium k t))).
    - by move=> k ->; case: (A k =? 0); auto.
    - apply: (Pr_redraw _ _ a) => [|v]; first by clear Even; lia.
      by apply: Pr_unique => // x y; rewrite /A !set_same; clear; arith.
    - apply: (Pr_redraw _ _ (a + 1)) => [|v]; first by clear Even; lia.
      have Step z z' := NH_step v (fun j => W t (8 * j)) (chunks t) (a + 1) a z z' ltac:(lia) Even.
      clear Even; apply: Pr_unique => // z z' Z Z'.
      move=> /andb_prop [Nonzero /medium_equal [x X]] /andb_prop [_ /medium_equal [y Y]].
      move: Nonzero X Y; rewrite /A /NH_of set_other ?(NH_unused v _ (chunks s)); try lia.
      have [w] := Step z z'; rewrite -/(A v); have : 0 <= A v < 2 ^ 64 by apply: Z.mod_pos_bound.
      set B := (_ mod _ - _ mod _); have : 0 < Z.abs B < 2 ^ 64 by rewrite /B; clear -Z Z'; arith.
      clearbody B => Br Ar Diff Nonzero X Y.
      have /divide_small : (2 ^ 128 | B * A v) by exists (y - x - w); lia.
      by clear -Br Ar Nonzero; nia.
  Qed.
End Medium.

Lemma medium_collision s t : bytes 1024 s -> bytes 1024 t -> 16 < size s -> 16 < size t ->
  size s mod 16 = size t mod 16 -> s <> t ->
  (Pr (several 128 words) (fun k => medium k s =? medium k t) <= 2 / (2 ^ 64)%Z)%Q.
Proof.
  move=> S T Ls Lt Class Ne.
  have [E|[Less|More]] : size s = size t \/ size s + 16 <= size t \/ size t + 16 <= size s by arith.
  - exact: Qle_trans (medium_same_length s t S T Ls E Ne) _.
  - exact (medium_fewer_chunks s t T Ls Less).
  - rewrite (Pr_eq _ _ (fun k => medium k t =? medium k s)); first by move=> k _; apply: Z.eqb_sym.
    exact (medium_fewer_chunks t s S Lt More).
Qed.
