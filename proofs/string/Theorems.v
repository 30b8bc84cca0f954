(** What is proved about the string hash: "The guarantee" and "The proof" of docs/string.md. *)
From Hashfam Require Import string.Definitions.
From Hashfam Require string.Products string.Block string.Values.
Import Values.

(** * The guarantee *)

(** One string's value is always uniform. *)
Theorem string_uniform mix s y : 0 <= y < 2 ^ 64 ->
  Pr string_draws (fun f => string_word mix f s =? y) == 1 / (2 ^ 64)%Z.
Proof. exact (uniform_value _ _ y (word_uniform mix s)). Qed.

Section TwoStrings.
  (** Two distinct strings, of at most L bytes each. *)
  Context (L : Z) (s t : list Z) (Limit : L < 2 ^ 64) (S : bytes L s) (T : bytes L t) (Ne : s <> t).

  (** Their values are independent and uniform, except with probability epsilon. *)
  Theorem string_independent mix :
    nearly_independent string_draws
      (fun f => string_word mix f s) (fun f => string_word mix f t) (epsilon L).
  Proof. exact (word_pair mix L s t Limit S T Ne). Qed.

  (** Any l bits of the two values agree with probability at most 2^-l + epsilon. *)
  Theorem string_any_bits mix bits : NoDup bits -> Forall (fun i => 0 <= i < 64) bits ->
    let agree f i :=
      Bool.eqb (Z.testbit (string_word mix f s) i) (Z.testbit (string_word mix f t) i) in
    (Pr string_draws (fun f => forallb (agree f) bits) <= 1 / (2 ^ size bits)%Z + epsilon L)%Q.
  Proof. exact (nearly_bits _ _ _ _ (string_independent mix) bits). Qed.

  (** In a range m, epsilon adds to the bounds that the family reports. *)
  Theorem string_scaled_values mix m y z : 0 < m ->
    (Pr string_draws (fun f => (string_hash mix m f s =? y) && (string_hash mix m f t =? z))
     <= independence_skew (2 ^ 64) m 2 / (m ^ 2)%Z + epsilon L)%Q.
  Proof. exact (nearly_values _ _ _ _ (string_independent mix) m y z). Qed.

  Theorem string_scaled_collision mix m : 0 < m ->
    (Pr string_draws (fun f => string_hash mix m f s =? string_hash mix m f t)
     <= collision_skew (2 ^ 64) m / m + epsilon L)%Q.
  Proof. exact (nearly_collision _ _ _ _ (string_independent mix) m). Qed.

  (** They reach another family as one key with probability at most delta. *)
  Theorem string_key_collision U : 0 < U ->
    (Pr string_draws (fun f => string_key U f s =? string_key U f t) <= delta L U)%Q.
  Proof. exact (nearly_keys _ _ _ _ (string_independent false) U). Qed.
End TwoStrings.

(** Some two of k strings do so with probability at most delta k (k - 1) / 2. *)
Theorem string_keys_distinct L U strings :
  L < 2 ^ 64 -> 0 < U -> NoDup strings -> Forall (bytes L) strings ->
  (Pr string_draws (fun f => repeats (map (string_key U f) strings))
   <= delta L U * (size strings * (size strings - 1) / 2))%Q.
Proof.
  exact (fun Limit Pos => Pr_repeats _ (string_key U) _ _ strings
           (fun s t S T Ne => string_key_collision L s t Limit S T Ne U Pos)).
Qed.

(** On integer keys there is no epsilon. *)
Theorem string_on_integers mix m : 0 < m ->
  independent (string_family mix m) 2 (independence_skew (2 ^ 64) m 2) /\
  universal (string_family mix m) (collision_skew (2 ^ 64) m).
Proof. exact (integer_claims mix m). Qed.

(** * The steps of the proof *)

Theorem mixer_bijective y : 0 <= y < 2 ^ 64 ->
  0 <= mixer y < 2 ^ 64 /\ exists! x, 0 <= x < 2 ^ 64 /\ mixer x = y.
Proof. exact (fun Y => conj (proj1 mixer_permutes y Y) (permutes_onto _ y mixer_permutes Y)). Qed.

Theorem string_lemma_1 x i x' i' (event : Z -> Z -> bool) :
  0 <= x < 2 ^ 128 /\ 0 <= i < 34 -> 0 <= x' < 2 ^ 128 /\ 0 <= i' < 34 -> (x, i) <> (x', i') ->
  Pr finish_draws (fun f => event (finish f (x, i)) (finish f (x', i'))) ==
  Pr (words ** words) (fun '(u, v) => event u v).
Proof. exact (finish_pair (x, i) (x', i') event). Qed.

Theorem string_lemma_2 M y0 y1 y0' y1' c :
  0 <= y0 < M -> 0 <= y1 < M -> 0 <= y0' < M -> 0 <= y1' < M -> (y0, y1) <> (y0', y1') ->
  let product a b z0 z1 := (a + z0) mod M * ((b + z1) mod M) in
  let event := fun '(z0, z1) => (product y0 y1 z0 z1 - product y0' y1' z0 z1) mod (M * M) =? c in
  (Pr (below M ** below M) event <= 1 / M)%Q.
Proof. exact (Products.one_product M y0 y1 y0' y1' c). Qed.

Theorem string_lemma_3 L s t : bytes L s -> bytes L t -> size s = size t -> s <> t ->
  let n := size s in
  (n <= 16 -> W s 0 <> W t 0 \/ W s 8 <> W t 8) /\
  (16 < n -> (exists2 j, 0 <= j < 2 * (ceil_div n 16 - 1) & W s (8 * j) <> W t (8 * j)) \/
             W s (n - 16) <> W t (n - 16) \/ W s (n - 8) <> W t (n - 8)) /\
  (128 <= n -> exists b j e i, 0 <= b < ceil_div (ceil_div n 128) 64 /\ 0 <= j < stripes n b /\
                 0 <= e < 2 /\ 0 <= i < 8 /\ block s n b j e i <> block t n b j e i).
Proof.
  exact (fun S T E Ne => conj (short_words_differ L s t S T E Ne)
           (conj (medium_words_differ L s t S T E Ne) (long_words_differ L s t S T E Ne))).
Qed.

Theorem string_lemma_4 L kqr s t : bytes L s -> bytes L t -> s <> t -> merged kqr s t = true ->
  16 < size s <= 1024 /\ 16 < size t <= 1024 /\ size s mod 16 = size t mod 16 \/
  1024 < size s /\ 1024 < size t.
Proof. exact (merged_kind L kqr s t). Qed.

Theorem string_lemma_5 s t : bytes 1024 s -> bytes 1024 t -> s <> t ->
  (Pr compress_draws (fun kqr => merged kqr s t) <= 2 / (2 ^ 64)%Z)%Q.
Proof. exact (medium_merged s t). Qed.

Theorem string_lemma_6 y y' n t : n <= 64 -> 0 <= t < 8 ->
  (forall j e t, 0 <= y j e t < 2 ^ 64) -> (forall j e t, 0 <= y' j e t < 2 ^ 64) ->
  forall j e, 0 <= j < n -> 0 <= e < 2 -> y j e t <> y' j e t ->
  (Pr (several 128 words) (fun k => forallb (fun i => sums k y n i =? sums k y' n i) (below 32))
   <= 32 / (2 ^ 64)%Z)%Q.
Proof. exact (Block.block_collision y y' n t). Qed.

Theorem string_lemma_7 s t : bytes (2 ^ 64 - 1) s -> bytes (2 ^ 64 - 1) t -> s <> t ->
  (Pr compress_draws (fun kqr => merged kqr s t) <= 37 / (2 ^ 64)%Z)%Q.
Proof. exact (merged_bound (2 ^ 64 - 1) s t eq_refl). Qed.
