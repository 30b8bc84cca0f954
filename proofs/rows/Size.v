(** The size that hf_family_row_bound takes an encoding to have is enough. *)
From Hashfam Require Export rows.Encoding.

Lemma size_app {A} (l m : list A) : size (l ++ m) = size l + size m.
Proof. by rewrite /size app_length; lia. Qed.

Lemma encoding_size row : size (encoding row) = 16 * size row + size (flat_map body row).
Proof.
  have one f : size (head f) = 16 by rewrite /size head_length.
  have heads x : size (flat_map head x) = 16 * size x.
    by elim: x => [|f x IH] //; cbn [flat_map]; rewrite size_app size_cons one; lia.
  elim/rev_ind: row => [|f x _] //.
  by rewrite encoding_last !size_app heads one (_ : size [f] = 1) //; lia.
Qed.

Lemma bodies_size row : exists bodies chunks, size (flat_map body row) = 16 * chunks /\
  0 <= bodies <= size row /\ 16 * bodies <= string_bytes row /\
  16 * chunks <= string_bytes row + 15 * bodies /\ (bodies = 0 -> chunks = 0).
Proof.
  elim: row => [|f row [n [c IH]]]; first by exists 0, 0.
  cbn [flat_map]; rewrite size_app size_cons; have Empty : size (@nil Z) = 0 by [].
  case: f => [|v|v|s] /=; try by exists n, c; lia.
  have := size_ge0 s; case: Z.leb_spec => Long; first by exists n, c; lia.
  exists (n + 1), (c + ceil_div (size s) 16);
    rewrite size_app {1 3}/size firstn_length skipn_length.
  have : size s = Z.of_nat (length s) by [].
  by rewrite /ceil_div; arith.
Qed.

Lemma row_size_enough n b row :
  row_within n b row -> Z.min (size (encoding row)) 1025 <= row_size n b.
Proof.
  move=> [_ [N [B _]]]; have [bodies [chunks [Size Rest]]] := bodies_size row.
  by rewrite encoding_size Size /row_size; case: Z.eqb_spec; arith.
Qed.

Lemma rows_as_strings n b x y : row_within n b x -> row_within n b y -> ~ same_row x y ->
  exists L, L < 2 ^ 64 /\ epsilon L = epsilon (row_size n b) /\
            bytes L (encoding x) /\ bytes L (encoding y) /\ encoding x <> encoding y.
Proof.
  move=> X Y Ne; exists (if row_size n b <=? 1024 then row_size n b else 2 ^ 64 - 1).
  have Fits row : row_within n b row ->
      bytes (if row_size n b <=? 1024 then row_size n b else 2 ^ 64 - 1) (encoding row).
    move=> R; apply: encoding_bytes (proj1 R) _; have := row_size_enough n b row R.
    by case: R => _; case: Z.leb_spec; lia.
  split; first by case: Z.leb_spec; lia.
  split; last by do 2!(split; first exact: Fits);
    move=> /(encoding_injective x y (proj1 X) (proj1 Y)).
  by case: Z.leb_spec => // Large; rewrite /epsilon; do 4?case: Z.leb_spec => ? //; lia.
Qed.

Lemma row_pair mix n b x y : row_within n b x -> row_within n b y -> ~ same_row x y ->
  nearly_independent string_draws (fun f => string_word mix f (encoding x))
    (fun f => string_word mix f (encoding y)) (epsilon (row_size n b)).
Proof.
  move=> X Y /(rows_as_strings n b x y X Y) [L [Limit [<- [S [T Ne]]]]].
  exact (word_pair mix L _ _ Limit S T Ne).
Qed.
