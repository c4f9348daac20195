<?xml version="1.0" encoding="UTF-8"?>
<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0">
  <vcard>
    <fn><parameters><derived><boolean>true</boolean></derived></parameters><text>Tomás Wren Vidal II</text></fn>
    <n><parameters><altid><text>1</text></altid></parameters><surname>Wren</surname><surname>Vidal</surname><given>Tomás</given><additional/><prefix/><suffix>II</suffix><secondary-surnames>Vidal</secondary-surnames><generation>II</generation></n>
    <n><parameters><altid><text>1</text></altid><phonetic><text>ipa</text></phonetic><script><text>Latn</text></script></parameters><surname>rɛn</surname><given>toˈmas</given><additional/><prefix/><suffix/></n>
    <adr><parameters><prop-id><text>a1</text></prop-id></parameters><pobox/><ext/><street>12 Elm Row</street><locality>Northby</locality><region/><code>40021</code><country>Canada</country><room>4</room><apartment>2B</apartment><floor>3</floor><street-number>12</street-number><street-name>Elm Row</street-name><building>Lark House</building><block>7</block><subdistrict>Dock</subdistrict><district>Old Town</district><landmark>The mill</landmark><direction>north</direction></adr>
    <created><timestamp>20240305T102030Z</timestamp></created>
    <gramgender><parameters><language><language-tag>es</language-tag></language></parameters><text>masculine</text></gramgender>
    <language><language-tag>es</language-tag></language>
    <pronouns><parameters><pref><integer>1</integer></pref></parameters><text>he/him</text></pronouns>
    <socialprofile><parameters><service-type><text>Mastodon</text></service-type><username><text>tomas</text></username></parameters><uri>https://example.com/@tomas</uri></socialprofile>
    <note><parameters><author><uri>mailto:bo@example.com</uri></author><author-name><text>Bo Birch</text></author-name><created><timestamp>20240305T102030Z</timestamp></created></parameters><text>Sings bass</text></note>
  </vcard>
</vcards>
