(** Lemma 4, and the theorem. *)
From Hashfam Require Export string.Pairs string.Finish string.Words.
From Hashfam Require Import string.Medium string.Chain string.Long.

Lemma bytes_shorter L L' s : bytes L s -> size s <= L' -> bytes L' s.
Proof. by case. Qed.

Lemma merged_spec kqr s t : merged kqr s t = true <-> compress kqr s = compress kqr t.
Proof.
  rewrite /merged; case: (compress kqr s) (compress kqr t) => x i [y j] /=.
  by rewrite pair_equal_spec; lia.
Qed.

Lemma compress_range L kqr s : L < 2 ^ 64 -> bytes L s -> compressed (compress kqr s).
Proof.
  case: kqr => -[k q] r Limit S; have := proj1 S; have := size_ge0 s; rewrite /compress /compressed.
  case: Z.leb_spec => [|_]; last case: Z.leb_spec => _; cbn [fst snd].
  - by rewrite /short; move: (W_bound L s 0 S) (W_bound L s 8 S); lia.
  - by rewrite /medium; move: (_ + _ * _) => x; arith.
  - by move=> *; split; [apply: chain_range|]; lia.
Qed.

(** Lemma 4 *)
Lemma merged_kind L kqr s t : bytes L s -> bytes L t -> s <> t -> merged kqr s t = true ->
  16 < size s <= 1024 /\ 16 < size t <= 1024 /\ size s mod 16 = size t mod 16 \/
  1024 < size s /\ 1024 < size t.
Proof.
  case: kqr => -[k q] r S T Ne /merged_spec; rewrite /compress.
  do 4?case: Z.leb_spec => ?; move=> /pair_equal_spec [X I]; try by clear X; arith.
  move: (short_words_differ L s t S T I Ne) X; rewrite /short.
  by move: (W_bound L s 0 S) (W_bound L t 0 T); lia.
Qed.

Lemma medium_merged s t : bytes 1024 s -> bytes 1024 t -> s <> t ->
  (Pr compress_draws (fun kqr => merged kqr s t) <= 2 / (2 ^ 64)%Z)%Q.
Proof.
  move=> S T Ne; refine (Pr_witness _ _ _ _ _) => [|kqr _]; first by [].
  move=> /(merged_kind _ _ _ _ S T Ne) [[Ls [Lt Class]]|]; last by case: S; lia.
  refine (Pr_first _ _ _ _ _) => r; refine (Pr_first _ _ _ _ _) => q.
  apply: Qle_trans (medium_collision s t S T (proj1 Ls) (proj1 Lt) Class Ne);
    refine (Pr_le _ _ _ _) => k _.
  move=> /merged_spec; rewrite /compress; do 4?case: Z.leb_spec => ?; try lia.
  by move=> /pair_equal_spec [/Z.eqb_eq].
Qed.

Lemma merged_bound L s t : L < 2 ^ 64 -> bytes L s -> bytes L t -> s <> t ->
  (Pr compress_draws (fun kqr => merged kqr s t) <= epsilon L)%Q.
Proof.
  move=> Limit S T Ne; have Ls := proj1 S; have Lt := proj1 T.
  refine (Pr_witness _ _ _ _ _) => [|kqr _]; first by rewrite /epsilon; do 2?case: (L <=? _).
  move=> /(merged_kind _ _ _ _ S T Ne) [[Ms [Mt _]]|[Ms Mt]].
    apply: Qle_trans (medium_merged s t _ _ Ne) _; try by apply: (bytes_shorter L); last lia.
    by rewrite /epsilon; case: Z.leb_spec; [lia | case: (L <=? _)].
  have -> : epsilon L = (37 / (2 ^ 64)%Z)%Q by rewrite /epsilon; do 2?case: Z.leb_spec => ? //; lia.
  apply: Qle_trans (long_collision s t _ _ Ms Ne); try by apply: (bytes_shorter L); last lia.
  refine (Pr_le _ _ _ _) => -[[k q] r] _ /merged_spec; rewrite /compress;
    do 4?case: Z.leb_spec => ?; try lia.
  by move=> /pair_equal_spec [/Z.eqb_eq].
Qed.

Lemma digest_uniform s : uniform_word string_draws (fun f => digest f s).
Proof.
  move=> F; rewrite mean_prod mean_swap; apply: mean_exactly => kqr _.
  exact (finish_uniform (compress kqr s) F).
Qed.

Lemma digest_pair L s t : L < 2 ^ 64 -> bytes L s -> bytes L t -> s <> t ->
  nearly_independent string_draws (fun f => digest f s) (fun f => digest f t) (epsilon L).
Proof.
  move=> Limit S T Ne event; rewrite Qplus_comm (Pr_exchange finish_draws).
  apply: (Pr_unless _ _ _ _ _ _ (merged_bound L s t Limit S T Ne)); first exact: Pr_nonnegative.
  move=> kqr /Bool.not_true_iff_false; rewrite merged_spec => Apart; apply/Qle_lteq; right.
  exact (finish_pair _ _ event (compress_range L kqr s Limit S)
    (compress_range L kqr t Limit T) Apart).
Qed.

Lemma word_range mix f s : 0 <= string_word mix f s < 2 ^ 64.
Proof.
  have D : 0 <= digest f s < 2 ^ 64.
    by rewrite /digest; case: (fst f) (compress _ s) => -[[a0 a1] b] c [x i]; apply: top_bound.
  by case: mix; [exact (proj1 mixer_permutes _ D) | exact D].
Qed.

Lemma word_uniform mix s : uniform_word string_draws (fun f => string_word mix f s).
Proof.
  case: mix; last exact (digest_uniform s).
  exact (uniform_permuted _ _ mixer mixer_permutes (digest_uniform s)).
Qed.

Lemma word_pair mix L s t : L < 2 ^ 64 -> bytes L s -> bytes L t -> s <> t ->
  nearly_independent string_draws (fun f => string_word mix f s) (fun f => string_word mix f t)
    (epsilon L).
Proof.
  move=> Limit S T Ne; have D := digest_pair L s t Limit S T Ne; case: mix; last exact D.
  exact (nearly_permuted _ _ _ _ D mixer mixer_permutes).
Qed.

Lemma key_bytes_bytes x : bytes 16 (key_bytes x).
Proof.
  split; first by rewrite size_map size_below.
  by apply/Forall_map/Forall_forall => j _; apply: Z.mod_pos_bound.
Qed.

Lemma key_bytes_word x : 0 <= x < 2 ^ 64 -> W (key_bytes x) 0 = x.
Proof.
  move=> X; rewrite /key_bytes (_ : below 8 = [0; 1; 2; 3; 4; 5; 6; 7]); first by vm_compute.
  have step j : 0 <= j -> x / 256 ^ j = (x / 256 ^ j) mod 256 + 256 * (x / 256 ^ (j + 1)).
    by move=> J; rewrite Z.pow_add_r -1?Z.div_div; try lia; move: (x / _) => z; arith.
  rewrite /W /= -[RHS]Z.div_1_r [RHS](step 0) //.
  do 7!(congr (_ + 256 * _); rewrite [RHS]step //).
  by rewrite [in RHS](Z.div_small x (256 ^ 8)).
Qed.

Lemma key_bytes_injective x y :
  0 <= x < 2 ^ 64 -> 0 <= y < 2 ^ 64 -> key_bytes x = key_bytes y -> x = y.
Proof. by move=> X Y E; rewrite -(key_bytes_word x X) E key_bytes_word. Qed.

Lemma integer_claims mix m : 0 < m ->
  independent (string_family mix m) 2 (independence_skew (2 ^ 64) m 2) /\
  universal (string_family mix m) (collision_skew (2 ^ 64) m).
Proof.
  move=> M; refine
    (exactly_independent string_draws _ (fun f x => string_word mix f (key_bytes x)) m M
    (fun f x => word_range mix f _) (fun x => word_uniform mix _) _) => x y X Y Ne event.
  have Apart : key_bytes x <> key_bytes y by move=> /(key_bytes_injective x y X Y).
  apply: Qle_trans
    (word_pair mix 16 _ _ eq_refl (key_bytes_bytes x) (key_bytes_bytes y) Apart event) _.
  by apply/Qplus_le_r.
Qed.
