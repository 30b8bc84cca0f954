(** Lemma 7: long strings. *)
From Hashfam Require Import string.Words string.Stripes string.Block string.Chain.

Lemma long_collision s t :
  bytes (2 ^ 64 - 1) s -> bytes (2 ^ 64 - 1) t -> 1024 < size s -> s <> t ->
  (Pr compress_draws (fun '(k, q, r) => long k q r s =? long k q r t) <= 37 / (2 ^ 64)%Z)%Q.
Proof.
  move=> S T Long Ne; rewrite Pr_regroup.
  have Size v : bytes (2 ^ 64 - 1) v -> 0 <= size v < 2 ^ 64 by case; have := size_ge0 v; lia.
  have Blocks v : bytes (2 ^ 64 - 1) v -> 0 <= ceil_div (ceil_div (size v) 128) 64 <= 2 ^ 51.
    by move=> /Size; rewrite /ceil_div; arith.
  case: (Z.eq_dec (size s) (size t)) => [E|Lengths]; last first.
    refine (Pr_second _ _ _ _ _) => k.
    refine (Qle_trans _ _ _ (lengths_differ 32 16 _ _ _ _ _ _ (Blocks s S) (Blocks t T)
                               (Size s S) (Size t T) Lengths) _).
    by vm_compute.
  have [|b [j [e [i [B [J [R [I D]]]]]]]] := long_words_differ _ s t S T E Ne; first lia.
  have N : stripes (size s) b <= 64 by rewrite /stripes; lia.
  have Y v (V : bytes (2 ^ 64 - 1) v) j' e' i' : 0 <= block v (size s) b j' e' i' < 2 ^ 64.
    exact: stripe_words_bound V.
  refine (Qle_trans _ _ _ (Pr_unless _ _ _ _ _ (5 / (2 ^ 64)%Z)
            (block_collision _ _ _ i N I (Y s S) (Y t T) j e J R D) _ _) _);
    [by vm_compute | | by vm_compute].
  move=> k /one_differs [h H Differ]; rewrite /long -E.
  pose u v b := sums k (block v (size s) b) (stripes (size s) b).
  exact (sums_differ 32 16 (u s) (u t) _ _ _ _ (Blocks s S) (Blocks s S) b h eq_refl
    (Z.le_refl _) B H
           (sums_bound _ _ _ _ (Y s S)) (sums_bound _ _ _ _ (Y t T)) Differ).
Qed.
