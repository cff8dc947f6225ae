# Arquivos como as pessoas os salvam e digitam.

title-passed-over = Esta linha foi entendida como um título, e ignorada. Comece-a com `//` para deixar isso claro.
file-code-page = ele não está em UTF-8, e a linha { $line } tem algo que pode ser ε ou å. Salve-o em UTF-8.
mapping-empty = O mapeamento está vazio. Escreva entradas como `a=01, b=eps`.
pack-odd-space = Há um espaço não separável aqui. Digite um espaço comum, em um editor de texto simples.
pack-curly-quote = Há aspas curvas aqui. Digite aspas retas ("), em um editor de texto simples.
