//! Answers with several parts: messages, lists, dictionaries and codes.
